"""pctcheck diff"""

from argparse import Namespace

from ..records.json_file import read_run
from ..reports.diff import diff_report
from .output import check_outputs, show


def main(options: Namespace) -> int:
    check_outputs([options.output], [options.old, options.new])
    report, regression = diff_report(read_run(options.old), read_run(options.new))
    show(report, options)
    return int(regression)
