from playwright.sync_api import expect

from tests.browser.pages import visit


def test_a_problem_from_a_link_is_solved_by_hand_and_its_working_revealed(page, new_page, site):
    visit(page, f"{site}corrosion/practice/#practice=1&seed=4242")
    problem = page.locator("[data-problem=weighed-bar]")
    given = [problem.locator(f"[data-given={name}]") for name in ("unit_mass", "length", "corroded_mass")]
    unit_mass, length, weighed = (float(value.inner_text().split()[0]) for value in given)
    loss = 100 * (1 - weighed / (unit_mass * length))  # by hand: kg/m × mm is grams
    field, verdict = problem.get_by_role("textbox"), problem.locator(".rc-verdict")
    for answer, words in [
        (f"{1.1 * loss}", "too high"),
        ("4 mm", "does not convert"),
        (f"{loss:.2f} %", "Right"),
    ]:
        field.fill(answer)
        field.press("Enter")
        expect(verdict).to_contain_text(words)
    expect(problem.locator(".rc-step")).to_have_count(0)
    problem.get_by_text("Show the working").click()
    expect(problem.locator(".rc-working")).to_contain_text(f"{weighed:g}")
    page.reload()
    expect(field).to_have_value(f"{loss:.2f} %")

    page.get_by_role("button", name="New set").click()
    expect(field).to_have_value("")
    page.get_by_role("button", name="Share this set").click()
    expect(page.get_by_text("Copied: http")).to_be_visible()
    classmate = new_page()
    classmate.goto(page.evaluate("navigator.clipboard.readText()"))
    expect(classmate.locator("[data-given]")).to_have_text(page.locator("[data-given]").all_inner_texts())


def test_a_wrong_answer_is_told_its_step_and_the_steps_can_be_checked(page, site):
    visit(page, f"{site}punching/practice/#practice=1&seed=4242")
    problem = page.locator("[data-problem=aci-interior]")
    given = [problem.locator(f"[data-given={name}]") for name in ("fc", "d", "column")]
    fc, d, column = (float(value.inner_text().split()[0]) for value in given)
    stress = 0.33 * min(1, (2 / (1 + 0.004 * d)) ** 0.5) * fc**0.5  # ACI 318-19, Table 22.6.5.2 (a)
    answer = problem.locator("[name=nominal_capacity]")
    answer.fill(f"{stress * 4 * column * d / 1000:.4g}")  # at the column's face
    answer.press("Enter")
    expect(problem.locator(".rc-verdict").first).to_contain_text("Perimeter of the critical section")
    problem.get_by_text("Check your steps", exact=True).click()
    suspect = problem.locator(".rc-suspect")
    suspect.get_by_role("textbox").fill(f"{4 * (column + d)}")
    suspect.get_by_role("button").click()
    expect(suspect).to_contain_text("Right")
