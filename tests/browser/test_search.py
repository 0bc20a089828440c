"""The search, asked as people type and paste."""

from urllib.parse import quote

from playwright.sync_api import expect

from tests.browser.chromium import visit
from tests.browser.scripts import anchor, page_of
from tests.printed.equations import numbered
from tools import chapters
from tools.stored import stored_figures

STABILITY = chapters.find("6")


def test_search_finds_a_number_an_id_and_a_british_spelling(browser, site):
    figure, equation = stored_figures(STABILITY)[3], next(iter(numbered(STABILITY))).split(":")[0]
    to_equation = f"#equation-{equation.replace('.', '-')}"
    queries = {
        f"Figure {figure.number}": f"#{anchor(figure)}",
        f"fig. {figure.number}(b)": f"#{anchor(figure)}",
        figure.number: f"#{anchor(figure)}",
        figure.ids[0]: f"#{anchor(figure)}",
        f"Eq. ({equation})": to_equation,
        f"equation {equation}": to_equation,
        "Tsai 49": "#tsai2006-eq49",
        "tsai2006-eq49": "#tsai2006-eq49",
        "bending study, equation 50": "#tsai-bending-eq50",
        "Kelly 20": "#kelly2008-eq20",
        "Kelly and Konstantinidis (2009), Eq. (20)": "#kelly2009-eq20",
        "Forcellini (21)": "#forcellini-eq21",
        "Forcellini Fig. 4": "#figure-6-5",
        "fibre": "fiber",
        "Eq. (4.23).": "#equation-4-23",
        "see Eq.\N{NO-BREAK SPACE}(2.8a),": "#equation-2-8a",
        '"Figure 2.5"': "#figure-2-5",
        "“Figure 2.5. The stresses in a shim”": "#figure-2-5",
        "Section 1.2": "#the-pressure-equation",
        "§1.2": "#the-pressure-equation",
        "1.2. The pressure equation": "#the-pressure-equation",
        "Settling under the building": "#problem-1-2",
        "Equation 4-23": "#equation-4-23",
        "Eqs. (1.20) and (1.22)": "#equation-1-20",
        "Chapter 10": "10-any-plan",
        "Exercise 1.2": "#exercise-1-2-derive-two-springs-in-series",
        "problem 6.1": "#problem-6-1",
        "Lame": "02-shim-stresses",
        "Lamé": "02-shim-stresses",
        "von Mises": "02-shim-stresses",
        "run-in": "03-fiber-run-in",
        "shim": "02-shim-stresses",
        "peak_shear_strain": "api.html",
    }
    with visit(browser, (site / "search.html").as_uri()) as page:
        for query, expected in queries.items():
            page.goto(f"{(site / 'search.html').as_uri()}?q={quote(query)}")
            first = page.locator("ul.search a").first.get_attribute("href")
            assert first.endswith(expected) if "#" in expected else expected in first, query


def test_a_list_finds_each_item_and_a_word_leads_to_its_first_use(browser, site):
    with visit(browser, f"{(site / 'search.html').as_uri()}?q=Figs. 5.3, 5.4 and 9.99") as page:
        results = page.locator("ul.search a")
        expect(results).to_contain_text(["Figure 5.3", "Figure 5.4"])
        expect(results).to_have_count(2)
        page.goto(f"{(site / 'search.html').as_uri()}?q=von Mises")
        results.first.click()
        expect(page.locator("article p", has_text="von Mises").first).to_be_in_viewport()


def test_results_appear_in_a_chapter_as_the_query_is_typed_or_pasted(browser, site):
    with visit(browser, page_of(site, STABILITY)) as page:
        page.keyboard.press("Control+K")
        page.keyboard.type("Figure 2.5")
        first = page.locator("#pst-search-dialog ul.search a").first
        expect(first).to_contain_text("Figure 2.5")
        page.keyboard.press("Control+A")
        page.keyboard.insert_text("Eq. (1.20).")
        expect(first).to_contain_text("Equation 1.20")
        first.press("Enter")
        page.wait_for_url("**/01-bonded-pad.html#equation-1-20")
