"""The notebooks in real JupyterLab, started by `shiplib lab`."""

import nbformat
import pytest
from playwright.sync_api import expect

from tests.support.browsers import jupyterlab
from tests.support.contents import answers, pages_with, tagged

pytestmark = [pytest.mark.browser, pytest.mark.slow]

FAULTY_CELL = """
from shiplib.plots import figure
from shiplib.teaching import Slider, explore

fig, ax = figure()

@explore(fig, "A point.", gap=Slider("Gap", [1, 0]))
def point(ax, gap):
    ax.plot(0.5, 0.5 / gap, "o")
"""


@pytest.fixture(scope="module")
def run_notebook(browser, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("lab")
    (scratch / "work").mkdir()
    faulty = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(FAULTY_CELL)])
    faulty.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(faulty, scratch / "work" / "faulty.ipynb")
    with jupyterlab(scratch) as run:
        yield run


@pytest.mark.parametrize("name", pages_with("explorer"))
def test_chapter_works_in_jupyterlab(new_page, run_notebook, name):
    page = new_page()
    run_notebook(page, f"{name}.ipynb")
    explorers, exercises = page.locator(".explorer"), page.locator(".exercise")
    expect(explorers).to_have_count(len(tagged(name, "explorer")))
    expect(exercises).to_have_count(len(answers(name)))
    for explorer in explorers.all():
        for slider in explorer.get_by_role("slider").all():
            _a_move_leaves_one_updated_figure(page, explorer, slider)
    for exercise, answer in zip(exercises.all(), answers(name), strict=True):
        _exercise_gives_feedback(exercise, answer)
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")


def _a_move_leaves_one_updated_figure(page, explorer, slider):
    overlay = explorer.locator("[aria-hidden].panels")
    before = overlay.inner_html()
    at_end = slider.get_attribute("aria-valuenow") == slider.get_attribute("aria-valuemax")
    slider.press("ArrowLeft" if at_end else "ArrowRight")
    page.wait_for_function(
        "([box, before]) => box.querySelector('[aria-hidden].panels').innerHTML !== before",
        arg=[explorer.element_handle(), before],
    )
    outputs = page.locator(".jp-OutputArea").filter(has=page.locator(".explorer"))
    assert outputs.locator("img").count() == 0
    assert explorer.get_by_role("img").count() == overlay.count() == 1
    assert overlay.bounding_box() == pytest.approx(explorer.get_by_role("img").bounding_box())


def _exercise_gives_feedback(exercise, answer):
    check, feedback = exercise.get_by_role("button", name="Check"), exercise.locator(".feedback")
    check.click()
    expect(feedback).to_contain_text("first")
    if exercise.get_by_role("radio").count():
        exercise.get_by_role("radio", name=answer, exact=True).check()
    else:
        exercise.get_by_role("textbox").fill("987654321")
        exercise.get_by_role("textbox").press("Enter")
        expect(feedback).to_contain_text("Not yet")
        exercise.get_by_role("textbox").fill(answer)
    check.click()
    expect(feedback).to_contain_text("Right")


def test_an_error_in_a_callback_shows_in_the_notebook_and_clears(new_page, run_notebook):
    page = new_page()
    run_notebook(page, "faulty.ipynb")
    slider = page.locator(".explorer").get_by_role("slider")
    slider.press("ArrowRight")
    expect(page.locator(".explorer .failure")).to_contain_text("ZeroDivisionError")
    expect(page.locator(".explorer .failure")).to_contain_text("0.5 / gap")
    slider.press("ArrowLeft")
    expect(page.locator(".explorer .failure")).to_have_count(0)
    expect(page.locator(".explorer .overlay path")).to_have_count(1)


def test_a_reader_sees_nothing_of_nbgrader(new_page, run_notebook):
    page = new_page()
    run_notebook(page, "faulty.ipynb")
    expect(page.get_by_role("menuitem", name="Kernel")).to_be_visible()
    assert not [each for each in page.evaluate("jupyterapp.listPlugins()") if "nbgrader" in each]
    assert page.evaluate("fetch('/formgrader').then(reply => reply.status)") == 404


def test_an_upload_is_saved_and_overwrites_nothing(new_page, run_notebook):
    page = new_page()
    run_notebook(page, "notebooks/22_your_own_ship.ipynb")
    for content, name in ((b"first", "mine.toml"), (b"second", "mine-2.toml")):
        with page.expect_file_chooser() as chooser:
            page.locator(".upload button").click()
        chooser.value.set_files({"name": "mine.toml", "mimeType": "text/plain", "buffer": content})
        expect(page.locator(".upload [role=status]")).to_contain_text(f'"{name}"')
