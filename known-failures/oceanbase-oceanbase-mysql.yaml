format: 1
engine: oceanbase 5.7.25-OceanBase seekdb-v1.4.0.0
dialect: oceanbase-mysql
failures: {}
