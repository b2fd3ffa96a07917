"""The MkDocs hook. `RCBOND_ONLY=splices,index` builds only the pages whose paths start so."""

import os
import sys
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from rcbond import __version__
from site_src.fences import PageFences
from site_src.finding.search import SearchIndex
from site_src.navigation import address, expanded, model_homes
from site_src.offline import make_offline
from site_src.release import Release, build_release
from site_src.source_pages import add_source_pages, source_listing

_NEED_PYTHON = ("calculator", "data", "practice", "schedule")

_release: Release
_fences: PageFences
_search: SearchIndex


def on_config(config: MkDocsConfig) -> None:
    global _search
    docs = Path(config.docs_dir)
    _search = SearchIndex()
    config.nav = expanded(config.nav or [], docs)
    config.extra["rcbond_version"] = __version__
    config.extra["homes"] = {name: address(path) for name, path in model_homes(docs).items()}


def on_files(files: Files, config: MkDocsConfig) -> None:
    wanted = tuple(os.environ.get("RCBOND_ONLY", "").split(","))
    for file in files.documentation_pages():
        if not file.src_uri.startswith((*wanted, "open.md")):
            file.content_string = f"# {file.name}"
    config.extra["pages"] = [address(file.src_uri) for file in files.documentation_pages()]
    if "source".startswith(wanted):
        add_source_pages(files, config)


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    global _fences
    _fences = PageFences(page.file.src_uri)
    return _fences.rewrite(markdown)


def on_page_content(html: str, page: Page, **_: object) -> str:
    html = _fences.finish(html) + source_listing(page)
    page.meta["python"] = any(f'data-widget="{name}"' in html for name in _NEED_PYTHON)
    _search.add(page, html)
    return html


def on_env(_: object, config: MkDocsConfig, **__: object) -> None:
    """Pack the runtime once every page has run, so that a wrong page fails without waiting for it."""
    global _release
    _release = build_release()
    config.extra["release"] = _release.name


def on_post_build(config: MkDocsConfig) -> None:
    _release.write(Path(config.site_dir))
    _search.write(Path(config.site_dir))
    make_offline(Path(config.site_dir))
