"""JupyterHub for one class on one Linux server. docs/publishing.md says how to install it."""

import os
import sys
from pathlib import Path

c = get_config()  # noqa: F821 (JupyterHub provides it)
programs = Path(sys.executable).parent

# Reached only through your web server, which must add HTTPS: students type passwords here.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"

# Students log in with their accounts on this server, and each runs as that account.
c.JupyterHub.authenticator_class = "pam"
c.PAMAuthenticator.allowed_groups = {"ships"}
c.JupyterHub.spawner_class = "localprocess"

c.Spawner.cmd = [str(programs / "jupyterhub-singleuser")]
c.Spawner.default_url = "/lab"
c.Spawner.environment = {
    "PATH": os.pathsep.join([str(programs), "/usr/local/bin", "/usr/bin", "/bin"]),
    "OMP_NUM_THREADS": "1",  # a class shares the cores
}
# Each open chapter holds a kernel, so give back the memory of those left idle for an hour.
c.Spawner.args = [
    "--MappingKernelManager.cull_idle_timeout=3600",
    "--MappingKernelManager.cull_connected=True",
    "--ServerApp.shutdown_no_activity_timeout=3600",
]
