# A campaign to try things out with.
format: 1
subjects: [paper, coq8.16]
time: 1m
strategies: [enumeration, random, afl]
