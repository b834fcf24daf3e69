# Writes OUTPUT, a C file that holds each of FILES (paths from ROOT, separated by "|").
string(REPLACE "|" ";" FILES "${FILES}")
set(arrays "")
set(entries "")
set(count 0)
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND arrays "static const unsigned char file${count}[] = {${bytes}0};\n")
  string(APPEND entries "  {\"${path}\", (const char *)file${count}, sizeof file${count} - 1, NULL, false},\n")
  math(EXPR count "${count} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"semantics/base/embedded.h\"\n${arrays}"
  "const Source embedded_files[] = {\n${entries}};\nconst size_t embedded_file_count = ${count};\n")
