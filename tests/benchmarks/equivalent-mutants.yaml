format: 1
mutants: {}
