title: Mechanics of Rubber Bearings
author: The Mechanics of Rubber Bearings developers
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [.venv, _build, build, .pytest_cache, "**.ipynb_checkpoints"]

execute:
  execute_notebooks: force
  timeout: 600
  stderr_output: error

parse:
  myst_enable_extensions: [colon_fence, dollarmath, substitution]

# The extension fills these in from the repository that the book is built in.
repository:
  url: ""
launch_buttons:
  binderhub_url: ""

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false
  latex_documents:
    targetname: mechanics-of-rubber-bearings.tex

sphinx:
  extra_extensions:
    - sphinx.ext.autodoc
    - sphinx.ext.napoleon
    - sphinx.ext.viewcode
    - bearinglib.display.sphinx
  recursive_update: true
  config:
    autodoc_member_order: bysource
    autodoc_typehints: none
    default_role: code
    html_math_renderer: mathml
    math_numfig: false
    myst_heading_anchors: 3
    napoleon_attr_annotations: false
    nb_code_prompt_hide: Hide the code
    nb_code_prompt_show: Show the code of this figure
    nb_execution_raise_on_error: true
    nb_merge_streams: true
    nb_render_markdown_format: myst
    html_context:
      default_mode: auto
    # The excerpts fetch each page, which a browser forbids in a book opened from a folder.
    html_show_search_summary: false
    toc_object_entries_show_parents: hide
    html_title: Mechanics of Rubber Bearings
    html_theme_options:
      # Otherwise the search box is doubled and the menu button is dead.
      navbar_persistent: []
      search_as_you_type: true
    latex_domain_indices: false
    latex_elements:
      figure_align: H
      extraclassoptions: openany,oneside
      papersize: a4paper
      fvset: \fvset{fontsize=\footnotesize}
      tableofcontents: \renewcommand{\contentsname}{Contents}\sphinxtableofcontents
      preamble: |
        \setcounter{secnumdepth}{1}
        \usepackage{caption}
        \captionsetup{labelformat=empty,font=small}
        % Tables have no numbers, which LaTeX would invent for one that runs over a page.
        \AtBeginDocument{\renewcommand{\thetable}{\unskip}}
