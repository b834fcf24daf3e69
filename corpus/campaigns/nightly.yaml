# Every dialect, for one night. Run it with: tacdiff campaign nightly.yaml
format: 1
subjects:
  - paper
  - coq8.1
  - coq8.4
  - coq8.5
  - coq8.13
  - coq8.16
  - ltac2
  # - [coq8.16, "coq:coqtop"]   # a pair is compared
time: 8h
workers: 2
strategies: [enumeration, random, afl]
vary: true
known: []   # for example: { id: "b5058558fcf9", reason: "the APP rules as extracted" }
