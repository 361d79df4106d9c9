"""The keys of a case file, with the descriptions that the JSON Schema shows in an editor."""

FORMAT = 1

SHORT = {
    "function": "cont, disc or median.",
    "key": "The sort key's type, such as INTEGER or NUMERIC(10,2).",
    "values": "The keys, in the order of insertion. NULL is NULL, and 1..25 is a range of integers.",
    "p": "The percentile, as SQL. It is sent exactly as it is written.",
    "direction": "asc (the default) or desc.",
    "forms": "The call forms to try. Without it, each that the engine has.",
    "sweep": "In place of values and p: the keys 1..n for each n up to this, at each hundredth.",
    "key-as": "interval, zoned or collated: sort by what the engine makes of the key. Only the laws judge this.",
    "generate": "In place of key and values: a table that the engine fills itself. p may then be a list.",
}
LONG = {
    "tables": "The tables that the query reads, by name.",
    "views": "Views that the query reads: a name and a query for each.",
    "query": "A SELECT. Its calls are written in each form that the engine has.",
    "twin": "A valid query like it, which must run before an expected error counts.",
    "verbatim": "true: the query is about syntax, or is printed in a document, so it is sent word for word.",
    "optional": "frames, exclude, filter, median, distinct or rollup: an engine may refuse these, or must be right.",
    "p-as": "list or parameter: send the query's p in one list, or as bound parameters, where the engine can.",
    "stored": "Tables that the query reads, each filled by a query of its own.",
}
CASE = {
    "id": "The permanent id. In a group it is a prefix.",
    "why": "What this case is there to catch.",
    "rules": "The named rules that it tests.",
    "source": "A document's section, a recording, a public bug report, or `derived`.",
    "derivation": "How the expectation follows from the rules.",
    "expect": "The literal expectation under the usual choice of each rule.",
    "dialects": "Literal expectations for named dialects; a key may list several, with commas.",
    "if-accepted": "Where the error is open: the answer that an engine owes if it does not refuse.",
    "misprints": "Where the source prints something wrong.",
    "checked-under": "The only dialects that `lint` and a bare `pytest` check it under, to save time.",
    "cases": "Makes this a group: these cases inherit its other keys.",
    "type-names": "every: ask it also under each further name that the engine file lists for the key's type.",
    **SHORT,
    **LONG,
}
FILE = {"format": "The version of the file format.", **CASE}
TABLE = {
    "columns": "A type for each column's name.",
    "rows": "A list of values for each row, as a query sees them.",
    "not-null": "The columns that are declared NOT NULL.",
    "primary-key": "The column that is the primary key.",
    "indexes": "asc or desc, for each column that has an index.",
    "computed": "An expression, for each column that the engine computes.",
    "updated-from": "Rows as they are inserted. An UPDATE makes each into the row with the same first value.",
    "deleted": "Further rows, which a DELETE takes away by their first value.",
}
STORED = {
    "query": "The query whose rows fill the table.",
    "columns": "A type for each column's name, for INSERT ... SELECT. Without it, CREATE TABLE AS.",
}
GENERATE = {
    "rows": "The number of rows in each group, or a list with a number for each group.",
    "groups": "The number of groups.",
    "order": "The order of insertion: shuffled, sorted, reversed or sorted-start.",
    "equal": "How many of a group's keys are equal.",
    "type": "The type of the keys: integer, bigint, double, decimal, which is NUMERIC(18,6), or text, for DISC.",
    "signed": "True to have keys below zero too.",
    "fractions": "True to have each key end in .5.",
    "nulls": "True to have rows with a NULL key among the others.",
    "frame": "Ask under OVER, with this many rows before the current one in the frame.",
    "filter": "Have FILTER keep only this many of a group's lowest keys.",
    "distinct": "True to have DISTINCT count the equal keys once.",
    "from": "Where the key comes from: an expression, view, cte, derived, union, outer-join or aggregate.",
    "not-null": "True to declare the key NOT NULL.",
    "primary-key": "True to give the table a primary key.",
    "index": "The direction of an index on the key: asc or desc.",
    "deleted": "True to have a further row in each group, which a DELETE takes away.",
}
REPEATED_ROW = {"row": "The values of one row.", "times": "How often the table holds it."}
EXPECTATION = {
    "value": "The one value of the result.",
    "type": "Its type, or `any`.",
    "rows": "The rows of the result.",
    "types": "The type of each column, or `any`.",
    "error": "The portable condition of the expected error.",
    "code": "The dialect's own code for it.",
    "sqlstate": "The dialect's own SQLSTATE for it.",
    "unspecified": "Why nothing is expected.",
}
MISPRINT = {
    "where": "The place in the source.",
    "printed": "What it prints.",
    "right": "What is right.",
    "reason": "How we know.",
}
