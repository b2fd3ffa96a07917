"""Drives a calculator as a reader does."""

from playwright.sync_api import expect

from tests.browser.pages import visit

_UNFOLD = """(control) => {
    control.closest("details")?.setAttribute("open", "");
    return control.tagName;
}"""


class Calculator:
    def __init__(self, page, address=None):
        self.page = page
        if address:
            visit(page, address)
        self.root = page.locator(".rc-calculator").first
        self.body = self.root.locator(".rc-body")

    def field(self, name):
        return self.root.locator(f'.rc-form [name="{name}"]')

    def output(self, name):
        return self.root.locator(f'[data-output="{name}"]')

    def button(self, label):
        return self.root.get_by_role("button", name=label, exact=True)

    def choose(self, menu, value):
        """`menu` is model, example or units."""
        self.root.locator(f'[data-choose="{menu}"]').select_option(value)

    def open(self, label):
        """Choose a tab, such as Working, Charts, Uncertainty or Calculation sheet, and give its panel."""
        self.root.get_by_role("tab", name=label, exact=True).click()
        return self.root.get_by_role("tabpanel", name=label, exact=True)

    def fill(self, **inputs):
        for name, value in inputs.items():
            field = self.field(name)
            if field.evaluate(_UNFOLD) == "SELECT":
                field.select_option(value)
            else:
                field.fill(str(value))

    def share(self):
        """The link that `Share link` puts on the clipboard."""
        self.button("Share link").click()
        expect(self.root.get_by_text("Link copied.")).to_be_visible()
        return self.page.evaluate("navigator.clipboard.readText()")

    def wait(self, state="current"):
        """Until Python in the page has answered for the inputs on screen."""
        answered = f'.rc-body[data-live="true"][data-state="{state}"]'
        self.page.wait_for_function("answered => document.querySelector(answered)", arg=answered)
        expect(self.root.locator(answered)).to_be_visible()
        return self


def call_python(page, target, arguments, lane="quick"):
    """Call `rcbond.page.<target>` through the page's own runtime."""
    return page.evaluate(
        """async ([target, args, lane]) => {
            const main = document.querySelector("link[rel=modulepreload][href$='js/main.js']").href;
            const { call } = await import(main);
            return call(target, args, { lane });
        }""",
        [target, arguments, lane],
    )
