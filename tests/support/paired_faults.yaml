format: 1
name: faulty
extends: sqlite_engine.yaml
driver: support.paired_faults
arguments: {fault: "${FAULT}"}
types:
  smallint: [SMALLINT, TINYINT, UTINYINT]
