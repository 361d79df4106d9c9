"""pctcheck fuzz"""

from argparse import Namespace

from percentile_reference.errors import InputError

from ..engines.opening import open_engine


def main(options: Namespace) -> int:
    if options.output.exists() and not options.output.is_dir():
        raise InputError(f"{options.output}: not a folder")
    with open_engine(options.engine, options.dialect, options.timeout) as engine:
        # Imported here, so that the engine starts in its own process meanwhile.
        from .fuzzing import fuzz_and_report

        return fuzz_and_report(engine, options)
