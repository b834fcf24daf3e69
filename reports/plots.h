// The plots of the page, as inline SVG. Positions are percentages, so that a plot fills any width
// and its labels keep their size.
#pragma once

#include "reports/report.h"

// Rules fired against time, with a line for each shard.
void plot_timeline(Text *text, const Report *report);

// A bar and its legend.
void plot_outcomes(Text *text, const Summary *summary);
void plot_rules(Text *text, const Summary *summary);
