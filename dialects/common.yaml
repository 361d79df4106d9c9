format: 1
name: common
title: What Firebird, OceanBase and SQL Anywhere agree on
agreement-of: [firebird, oceanbase, sqlanywhere]
