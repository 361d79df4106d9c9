"""The conformance harness. Its public interface is the `pctcheck` command and the pytest options."""

DEFAULT_DIALECT = "common"
DEFAULT_TIMEOUT = 30.0
