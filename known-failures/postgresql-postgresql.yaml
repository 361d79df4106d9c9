format: 1
engine: postgresql 15.18
dialect: postgresql
failures: {}
