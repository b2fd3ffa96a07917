/** The checks of `test_every_page.py`. Each gives its faults in words. */
() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const frame = () => new Promise(requestAnimationFrame);
  // The others would be run only to be ignored.
  const SERIOUS = axe._audit.rules
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .filter(({ enabled, tags }) => enabled && !tags.includes("experimental") && !tags.includes("deprecated"))
    .map(({ id }) => id);

  /** A new size is noticed in one frame, and charts and scrolling boxes follow it in the next. */
  async function layOut() {
    await frame();
    await frame();
    await frame();
    await document.fonts.ready;
    dispatchEvent(new Event("resize"));
  }

  /** Contrast is slow to measure. Among texts of one kind, colour, size and backing, the first and last will do. */
  function sampleTexts() {
    const alike = new Map();
    const walk = (element, backing) => {
      const style = getComputedStyle(element);
      if (style.display === "none") return;
      const { backgroundColor, backgroundImage, opacity, filter, color, fontSize, fontWeight } = style;
      const own = [backgroundColor, backgroundImage, opacity, filter].join();
      if (own !== "rgba(0, 0, 0, 0),none,1,none") backing += own;
      const text = [...element.childNodes].map((node) => (node instanceof Text ? node.data : "")).join("");
      // axe passes no judgement on one letter, or on signs alone.
      const isWords = /\w.*\w/s.test(text);
      const isField = element.matches("input, select, textarea");
      if ((text.trim() || isField) && element.checkVisibility({ visibilityProperty: true })) {
        const kind = [element.tagName, element.getAttribute("class"), element.disabled, isWords];
        const look = [...kind, color, fontSize, fontWeight, backing].join();
        alike.set(look, [alike.get(look)?.[0] ?? element, element]);
      }
      for (const child of element.children) walk(child, backing);
    };
    walk(document.body, "");
    return new Set([...alike.values()].flat());
  }

  let samples;
  const contrast = axe._audit.rules.find(({ id }) => id === "color-contrast");
  const { matches } = contrast;
  contrast.matches = (element, ...others) => samples.has(element) && matches(element, ...others);

  window.audit = {
    axe,
    isAnswered: () => !all('.rc-body:not([data-slow], [data-live="true"])').length,
    isFilled: () => !all('[data-state="current"] .rc-follows[aria-busy="true"]').length,

    /** With the form, the answer and the panel as tall as any case can make them. */
    lateText() {
      const [widget] = all("[data-widget=calculator]");
      if (!widget) return [];
      const parts = all(".rc-form, .rc-answer, .rc-tab-panel", widget);
      for (const part of parts) part.style.height = "9000px";
      const top = (widget.nextElementSibling ?? widget).getBoundingClientRect().top + scrollY;
      for (const part of parts) part.style.height = "";
      return top > 1800 ? [`The text starts ${top} px down`] : [];
    },

    /** What is folded or off screen is otherwise not laid out, and would escape the checks. */
    unfold() {
      for (const fold of all("article details:not(.rc-figure > *)")) fold.open = true;
      const style = document.createElement("style");
      style.textContent = `* { content-visibility: visible !important; transition: none !important }
        .rc-tab-panel { display: block }`;
      document.querySelector("article").append(style);
    },

    errors: () =>
      all(".katex-error, .rc-widget .rc-error:not(:empty)").map((one) => `Error: ${one.textContent}`),

    async overflow() {
      await layOut();
      const { scrollWidth } = document.documentElement;
      return scrollWidth > innerWidth
        ? [`The page is ${scrollWidth} px wide on a screen of ${innerWidth} px`]
        : [];
    },

    /**
     * Most of a page's elements are the insides of formulas, which are KaTeX's work and slow axe down. Each
     * formula keeps its size, its place and some text. One with a colour of its own stays whole.
     */
    simplifyFormulas() {
      const formulas = all(".katex").filter((one) => !one.querySelector("[style*=color]"));
      const boxes = formulas.flatMap((one) => all(".katex-html > .katex-base", one));
      const widths = boxes.map(
        (box) => box.getBoundingClientRect().width / parseFloat(getComputedStyle(box).fontSize),
      );
      boxes.forEach((box, index) => {
        box.replaceChildren(box.querySelector(".katex-strut"), "ll");
        box.style.width = `${widths[index]}em`;
      });
      for (const spoken of formulas.flatMap((one) => all(".katex-mathml", one)))
        spoken.replaceChildren(spoken.textContent);
    },

    /** @param {"default" | "slate"} scheme */
    async barriers(scheme) {
      document.querySelector(`input[data-md-color-scheme=${scheme}]`).click();
      await layOut();
      samples = sampleTexts();
      const { violations } = await axe.run({
        runOnly: SERIOUS,
        resultTypes: ["violations"],
        selectors: false,
      });
      return violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map((node) => `${scheme} ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
      );
    },
  };
};
