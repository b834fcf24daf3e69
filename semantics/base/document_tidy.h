// Mends the layout of YAML that was typed in an editor for code, or pasted from a web page.
#pragma once

#include "semantics/base/source.h"

// Tabs indent if no key is indented with spaces, a no-break space that indents or follows a key is
// a space, and Markdown's fences are blank. Every line keeps its number.
const Source *yaml_tidied(Arena *arena, const Source *source);
