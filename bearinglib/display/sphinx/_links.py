"""Links to the book's own repository, which the sources cannot hold."""

import os
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from ... import __version__
from .._portable import Home


def point_to_repository(app: Sphinx, config: Config) -> None:
    """Under GitHub Actions, link to the repository being built; elsewhere, to none."""
    home = Home.from_environment()
    command = f"```console\n{home.install}\n```"
    install = f"{command}\n\nRun that in the folder of your copy of the book's repository."
    if home.repository:
        install = (
            f"{command}\n\nThat needs git. To install nothing, choose Colab or Binder under the "
            "rocket at the top of a chapter."
        )
        config.html_theme_options.update(
            repository_url=home.repository,
            repository_branch=os.environ.get("GITHUB_REF_NAME", "main"),
            use_repository_button=True,
            use_issues_button=True,
            launch_buttons={
                "notebook_interface": "jupyterlab",
                "binderhub_url": "https://mybinder.org",
                "colab_url": "https://colab.research.google.com",
            },
        )
    config.myst_substitutions = {"install": install, "version": __version__}


def point_colab(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Colab opens files only from GitHub, so the workflow puts the downloads on a branch there."""
    branch = app.config.html_theme_options.get("repository_branch")
    for group in context.get("header_buttons", []):
        for button in group.get("buttons", []):
            if button.get("text") == "Colab":
                button["url"] = button["url"].replace(f"/blob/{branch}/", "/blob/notebooks/")
