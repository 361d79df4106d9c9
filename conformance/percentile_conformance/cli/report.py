"""pctcheck report"""

from argparse import Namespace

from ..records.json_file import read_run
from ..reports.comparison import comparison_report
from .output import check_outputs, show


def main(options: Namespace) -> int:
    check_outputs([options.output], options.runs)
    show(comparison_report([read_run(path) for path in options.runs]), options)
    return 0
