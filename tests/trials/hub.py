"""A real JupyterHub on this computer: log in, pull, run each chapter, move a slider.

    python -m tests.trials.hub

It installs the hub into a temporary folder as docs/publishing.md does, so it needs the network,
git and npm. It pulls what is committed. It prints the memory that one student takes.
"""

import os
import secrets
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
from playwright.sync_api import expect, sync_playwright

from shiplib.site.addresses import Addresses
from tests.support.browsers import HOW_TO_GET_CHROMIUM, launch_chromium, run_all, write_lab_settings
from tests.support.contents import ROOT, answers, pages_with, tagged

# Laid over the configuration that lecturers copy: the trial must make no accounts on this computer.
TRIAL_ONLY = """
load_subconfig({deployed!r})
c.JupyterHub.bind_url = "http://127.0.0.1:{ports[0]}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{ports[1]}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{ports[2]}"
c.JupyterHub.authenticator_class = "dummy"
c.DummyAuthenticator.password = {password!r}
c.Authenticator.allowed_users = {{"student"}}
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {home!r}
c.Spawner.args += ["--allow-root", "--LabApp.expose_app_in_browser=True"]
"""


def install(scratch):
    subprocess.run([sys.executable, "-m", "venv", scratch / "env"], check=True)
    packages = [ROOT, "jupyterhub", "jupyterlab", "nbgitpuller"]
    subprocess.run([scratch / "env/bin/pip", "install", "--quiet", *packages], check=True)
    npm = ["npm", "install", "--silent", "--prefix", scratch, "configurable-http-proxy"]
    subprocess.run(npm, check=True)
    subprocess.run(["git", "clone", "--quiet", ROOT, scratch / "book"], check=True)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def running_hub(scratch, password):
    ports, deployed = [free_port() for _ in range(3)], str(ROOT / "deploy/jupyterhub_config.py")
    (scratch / "jupyterhub_config.py").write_text(
        TRIAL_ONLY.format(deployed=deployed, ports=ports, password=password, home=f"{scratch}/home")
    )
    write_lab_settings(scratch / "home/.jupyter/lab/user-settings")
    path = os.pathsep.join([str(scratch / "node_modules/.bin"), os.environ["PATH"]])
    log = scratch / "hub.log"
    with log.open("w") as stream:
        hub = psutil.Popen(
            [scratch / "env/bin/jupyterhub"],
            cwd=scratch,
            env=os.environ | {"PATH": path},
            stdout=stream,
            stderr=stream,
        )
    try:
        deadline = time.monotonic() + 120
        while "JupyterHub is now running" not in log.read_text():
            assert hub.poll() is None and time.monotonic() < deadline, "the hub did not start"
            time.sleep(0.5)
        yield hub, f"http://127.0.0.1:{ports[0]}"
    except Exception:
        print(log.read_text()[-4000:])
        raise
    finally:
        started = [hub, *hub.children(recursive=True)] if hub.poll() is None else []
        if started:
            hub.terminate()
        for survivor in psutil.wait_procs(started, timeout=30)[1]:
            survivor.kill()


def megabytes(processes):
    return sum(process.memory_info().rss for process in processes) / 1e6


def use_chapter(page, name):
    run_all(page, f"book/{name}.ipynb")
    expect(page.locator(".explorer:visible")).to_have_count(len(tagged(name, "explorer")))
    expect(page.locator(".exercise:visible")).to_have_count(len(answers(name)))
    explorer = page.locator(".explorer:visible", has=page.get_by_role("slider")).first
    slider, overlay = explorer.get_by_role("slider").first, explorer.locator(".overlay")
    before = "".join(each.inner_html() for each in overlay.all())
    at_end = slider.get_attribute("aria-valuenow") == slider.get_attribute("aria-valuemax")
    slider.press("ArrowLeft" if at_end else "ArrowRight")
    page.wait_for_function(
        """([box, before]) =>
            [...box.querySelectorAll(".overlay")].map(g => g.innerHTML).join("") !== before""",
        arg=[explorer.element_handle(), before],
    )


def main():
    expect.set_options(timeout=60_000)
    password, kernels = secrets.token_hex(), []
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        scratch = Path(folder)
        browser = launch_chromium(playwright) or sys.exit(HOW_TO_GET_CHROMIUM)
        install(scratch)
        with running_hub(scratch, password) as (hub, address):
            links, page = Addresses(f"file://{scratch}/book", hub=address), browser.new_page()
            for name in pages_with("explorer"):
                page.goto(links.launch_links(f"{name}.ipynb")["JupyterHub"])
                if not kernels:
                    page.get_by_label("Username").fill("student")
                    page.get_by_label("Password").fill(password)
                    page.get_by_role("button", name="Sign in").click()
                page.wait_for_url("**/user/student/lab/**", timeout=120_000)
                use_chapter(page, name)
                (server,) = [p for p in hub.children() if "singleuser" in " ".join(p.cmdline())]
                kernels.append(megabytes(server.children(recursive=True)))
                print(
                    f"{name}: the slider moves; its kernel holds {kernels[-1]:.0f} MB", flush=True
                )
                page.evaluate(
                    """async () => {
                        const panel = jupyterapp.shell.currentWidget;
                        await panel.context.save();
                        await panel.sessionContext.shutdown();
                        panel.dispose();
                        await new Promise(done => setTimeout(done, 1500)); // saves the layout
                    }"""
                )
            shared = [hub, *(p for p in hub.children() if p != server)]
            print(f"Hub and proxy: {megabytes(shared):.0f} MB")
            print(f"One student's server: {megabytes([server]):.0f} MB")
            print(f"One chapter's kernel: {min(kernels):.0f} to {max(kernels):.0f} MB")


if __name__ == "__main__":
    main()
