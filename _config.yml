title: Ship Manoeuvring and Propulsion
author: the authors of Ship Manoeuvring and Propulsion
copyright: "2026"
only_build_toc_files: true

repository:
  url: "" # empty: the git remote. With neither, there are no launch buttons
  branch: "" # empty: the repository's default
launch_buttons:
  binderhub_url: https://mybinder.org
  jupyterhub_url: ""

latex:
  latex_documents:
    targetname: ship-manoeuvring-and-propulsion.tex
    author: ""

execute:
  execute_notebooks: "off" # shiplib.site runs them: in parallel, and again when the library changes

sphinx:
  config:
    # Jupyter Book's own list, less sphinx-thebe, which throws on every page.
    extensions:
      - myst_nb
      - jupyter_book
      - sphinx_book_theme
      - sphinx_comments
      - sphinx_copybutton
      - sphinx_external_toc
      - sphinx.ext.autodoc
      - sphinx.ext.mathjax
      - sphinx-mathjax-offline
      - shiplib.site
    include_patterns: ["book/**", "notebooks/**"]
    language: en_GB
    templates_path: [book/_templates]
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_favicon: book/_static/favicon.svg
    html_show_copyright: false
    html_context:
      default_mode: light # with scripts off; otherwise layout.html follows the device
    html_theme_options:
      home_page_in_toc: true
      search_bar_text: Search this book
      use_fullscreen_button: false
      footer_content_items: []
      navbar_persistent: [] # the sidebar has the search box already
    myst_heading_anchors: 3
    default_role: code
    autodoc_member_order: bysource
    autodoc_typehints: none
    autodoc_preserve_defaults: true
    toc_object_entries: false
