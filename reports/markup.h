// Text that stays text in HTML and XML.
#pragma once

#include "semantics/base/text.h"

// Fit for an element or a quoted attribute, in HTML and in XML. A control character becomes its
// picture, and whatever else XML forbids becomes U+FFFD.
const char *escaped(Arena *arena, const char *text);
