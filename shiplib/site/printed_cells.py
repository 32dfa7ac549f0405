"""A notebook as it is printed: stills with captions, real tables, and solutions at the end."""

import ast
import html
import re
from collections.abc import Iterator

from nbformat import NotebookNode, v4

from shiplib.site.standalone import markdown_text
from shiplib.teaching.cells import ANSWER
from shiplib.teaching.controls import with_unit
from shiplib.teaching.markup import readout_text

_UNPRINTED_CODE = {"setup", "drawing", "table", "explorer"}


def arrange_for_print(notebook: NotebookNode) -> None:
    cells, solutions = [], []
    for cell in notebook.cells:
        if cell.cell_type != "code":
            cells.append(cell)
            continue
        tags = set(cell.metadata.get("tags", ()))
        if not tags & {*_UNPRINTED_CODE, "exercise"}:
            cells.append(v4.new_code_cell(cell.source))
        for output in cell.outputs:
            if ANSWER in output.get("data", ()):
                question, solution = _exercise(output.data, cell.source)
                cells.append(question)
                solutions += solution
            else:
                cells += _printed(output)
    if solutions:
        cells += [v4.new_markdown_cell("## Solutions"), *solutions]
    notebook.cells = _with_outputs_joined(cells)


def _printed(output: NotebookNode) -> Iterator[NotebookNode]:
    data = output.get("data", {})
    if 'class="ship-table"' in data.get("text/html", ""):
        yield v4.new_markdown_cell(_table(data["text/html"]))
    elif data.get("text/plain", "").startswith("Explorer: "):
        alt = output.metadata["image/png"]["alt"]
        settings, _, reading = data["text/plain"].removeprefix(f"Explorer: {alt}\n").partition("\n")
        caption = markdown_text(" ".join(readout_text(f"{settings}. {reading}").split("\n")))
        yield _latex(r"\begin{shipstill}")
        yield _output_cell(output)
        yield v4.new_markdown_cell(f"**Explorer, shown at** {caption}")
        yield _latex(r"\end{shipstill}")
    else:
        yield _output_cell(output)


def _exercise(data: NotebookNode, code: str) -> tuple[NotebookNode, list[NotebookNode]]:
    wording, *options = data["text/plain"].split("\n- ")
    number, _, question = wording.removeprefix("Exercise ").partition(". ")
    lines = [f"**Exercise {number}.** {markdown_text(question)}", ""]
    lines += [f"- {markdown_text(option)}" for option in options]
    answer = f"**Solution {number}.** {markdown_text(data[ANSWER]['answer'])}."
    working = _working(code)
    solution = [_latex(r"\shipkeep"), v4.new_markdown_cell(answer), v4.new_code_cell(working)]
    return v4.new_markdown_cell("\n".join(lines)), solution


def _working(code: str) -> str:
    """The solution's code, with its given values in place of the question that it decorates."""
    lines = code.splitlines()
    for statement in reversed(ast.parse(code).body):
        match statement:
            case ast.FunctionDef(decorator_list=[ast.Call() as call]):
                lines[call.lineno - 1 : call.end_lineno] = _given_values(call)
    return re.sub(r"\A# Worked solution.*\n", "", "\n".join(lines))


def _given_values(call: ast.Call) -> Iterator[str]:
    for keyword in call.keywords:
        match keyword.value:
            case ast.Call(func=ast.Name("Given"), args=[value, *rest]):
                unit = "".join(str(each.value) for each in rest if isinstance(each, ast.Constant))
                yield f"# Given: {keyword.arg} = {with_unit(ast.unparse(value), unit)}"


def _table(markup: str) -> str:
    """The HTML of `shiplib.plots.table` as Markdown."""
    rows = [
        re.findall(r"<t[hd]( [^>]*)?>(.*?)</t[hd]>", row, re.DOTALL)
        for row in re.findall(r"<tr>(.*?)</tr>", markup, re.DOTALL)
    ]
    lines = [
        [markdown_text(" ".join(html.unescape(c).split("\n"))) for _, c in row] for row in rows
    ]
    lines.insert(1, ["--:" if "number" in attributes else "---" for attributes, _ in rows[0]])
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _output_cell(output: NotebookNode) -> NotebookNode:
    cell: NotebookNode = v4.new_code_cell("...", outputs=[output])  # MyST-NB skips an empty cell
    cell.metadata.tags = ["remove-input"]
    return cell


def _with_outputs_joined(cells: list[NotebookNode]) -> list[NotebookNode]:
    """A kernel may send one cell's printed text in several pieces."""
    joined: list[NotebookNode] = []
    for cell in cells:
        if joined and cell.get("outputs") and joined[-1].cell_type == "code":
            joined[-1].outputs += cell.outputs
        else:
            joined.append(cell)
    return joined


def _latex(code: str) -> NotebookNode:
    cell: NotebookNode = v4.new_markdown_cell(f"```{{raw}} latex\n{code}\n```")
    return cell
