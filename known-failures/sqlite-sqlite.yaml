format: 1
engine: sqlite 3.55.0
dialect: sqlite
failures: {}
