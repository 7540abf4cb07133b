// @ts-check
// Turns the document that app/export/web_page.c writes into pages, sliders and questions.
"use strict";

/**
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
function findAll(root, selector, type) {
  return [...root.querySelectorAll(selector)].flatMap((found) =>
    found instanceof type ? [found] : [],
  );
}

/**
 * Numbers parted by commas or spaces, with or without brackets. A fraction such as 2/3 will do.
 * @param {string} text
 * @returns {number[]} with NaN for whatever is not one
 */
function parseNumbers(text) {
  const decimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
  return (text.match(/[^ ,()[\]]+/g) ?? []).map((word) => {
    const parts = word.replace(/^\u2212/, "-").split("/");
    const valid = parts.length <= 2 && parts.every((part) => decimal.test(part));
    return valid ? Number(parts[0]) / Number(parts[1] ?? 1) : NaN;
  });
}

/**
 * The same rule as guess_is_right in app/lesson/reading.c.
 * @param {DOMStringMap} marking
 * @param {string} guess
 * @returns {boolean}
 */
function guessIsRight(marking, guess) {
  const answer = parseNumbers(marking.numbers ?? "");
  if (answer.length === 0) {
    const text = marking.text ?? "";
    const other = text === "yes" ? "true" : text === "no" ? "false" : text;
    return [text, other].some((word) => word.toLowerCase() === guess.toLowerCase());
  }
  const within = Number(marking.within);
  const whole = "whole" in marking;
  const [absolute, relative] =
    within >= 0 || whole ? [Math.max(within, 0) + 1e-6, whole ? 0 : 1e-6] : [0.01, 0.02];
  const numbers = parseNumbers(
    answer.length === 1 ? guess.replace(/.*=/, "").replace(/,(?! )/, ".") : guess,
  );
  return (
    numbers.length === answer.length &&
    answer.every((x, i) => Math.abs(numbers[i] - x) <= Math.max(absolute, relative * Math.abs(x)))
  );
}

/** Where a picture has the image's pixels. */
class Grid {
  /** @param {HTMLImageElement} picture */
  constructor(picture) {
    const [x, y, cell, left, top, right, bottom] = parseNumbers(picture.dataset.grid ?? "");
    const width = Number(picture.getAttribute("width"));
    const height = Number(picture.getAttribute("height"));
    /** The first pixel's square, in fractions of the picture. */
    this.first = { x: x / width, y: y / height, width: cell / width, height: cell / height };
    this.seen = { left, top, right, bottom };
  }

  /**
   * @param {number[]} pixel
   * @returns {boolean}
   */
  shows([x, y]) {
    const { left, top, right, bottom } = this.seen;
    return x >= left && x < right && y >= top && y < bottom;
  }

  /**
   * @param {number} across a fraction of the picture
   * @param {number} down likewise
   * @returns {number[]}
   */
  pixelAt(across, down) {
    const { x, y, width, height } = this.first;
    return [Math.floor((across - x) / width), Math.floor((down - y) / height)];
  }

  /**
   * @param {HTMLElement} marker
   * @param {number[]} pixel
   */
  place(marker, pixel) {
    const { x, y, width, height } = this.first;
    marker.style.left = `${100 * (x + pixel[0] * width)}%`;
    marker.style.top = `${100 * (y + pixel[1] * height)}%`;
    marker.style.width = `${100 * width}%`;
    marker.style.height = `${100 * height}%`;
  }
}

class Question {
  /**
   * @param {HTMLElement} box
   * @param {() => void} reveal goes to the answer
   */
  constructor(box, reveal) {
    this.box = box;
    this.reveal = reveal;
    this.choices = findAll(box, ".choice", HTMLButtonElement);
    /** @type {HTMLInputElement | undefined} */
    this.field = findAll(box, "input", HTMLInputElement)[0];
    this.verdict = findAll(box, ".verdict", HTMLElement)[0];
    this.answer = findAll(box, ".answer", HTMLDetailsElement)[0];
    this.choices.forEach((choice, i) =>
      choice.addEventListener("click", () => {
        const right = i === Number(box.dataset.choice);
        this.conclude(choice.textContent ?? "", right);
        choice.classList.add(right ? "right" : "wrong");
      }),
    );
    box.querySelector(".check")?.addEventListener("click", () => this.check());
    this.field?.addEventListener("keydown", (event) => {
      if (event.key === "Enter") this.check();
    });
  }

  check() {
    const guess = this.field?.value.trim();
    if (!guess) return;
    this.field?.blur();
    this.conclude(guess, guessIsRight(this.box.dataset, guess));
  }

  /**
   * @param {string} guess
   * @param {boolean} right
   */
  conclude(guess, right) {
    this.reveal();
    this.verdict.textContent = right ? "✓ Right." : `✗ Not quite. You said: ${guess}`;
    this.verdict.classList.add(right ? "right" : "wrong");
    this.answer.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {boolean} asked
   * @param {boolean} answered
   */
  show(asked, answered) {
    this.box.hidden = !asked;
    this.answer.open = answered;
    this.verdict.textContent = "";
    for (const marked of [this.verdict, ...this.choices]) marked.classList.remove("right", "wrong");
  }
}

/** A page has shots: its stops, any nearby steps, and last of all the answer. */
class Page {
  /**
   * @param {HTMLElement} section
   * @param {() => void} changed
   */
  constructor(section, changed) {
    this.section = section;
    this.changed = changed;
    this.pictures = findAll(section, ".stack img", HTMLImageElement);
    this.panels = findAll(section, ".panel", HTMLElement);
    this.words = findAll(section, ".words", HTMLElement);
    this.kinds = this.pictures.map((picture) => picture.dataset.kind);
    this.stops = this.kinds.flatMap((kind, i) => (kind === "stop" ? [i] : []));
    this.answer = this.kinds.indexOf("answer");
    /** The shots that Page Down goes through. */
    this.beats = this.answer < 0 ? this.stops : [...this.stops, this.answer];
    this.beat = 0;
    this.shot = 0;
    this.stack = findAll(section, ".stack", HTMLElement)[0];
    this.marker = findAll(section, ".guess", HTMLElement)[0];
    this.slider = findAll(section, "figcaption input", HTMLInputElement)[0];
    this.place = findAll(section, "output", HTMLElement)[0];
    this.way = findAll(section, ".return", HTMLElement)[0];
    /** @type {Question | undefined} */
    this.question = findAll(section, ".question", HTMLElement).map(
      (box) => new Question(box, () => this.show(this.answer)),
    )[0];
    this.connect();
  }

  connect() {
    const steps = this.kinds.filter((kind) => kind !== "answer").length;
    this.slider.max = String(steps - 1);
    this.slider.hidden = steps < 2;
    this.slider.addEventListener("input", () => this.show(this.slider.valueAsNumber));
    this.way.addEventListener("click", () => this.show(this.stops[0]));
    const enlarge = findAll(this.section, ".enlarge", HTMLElement)[0];
    enlarge.addEventListener("click", () =>
      enlarge.setAttribute("aria-pressed", String(this.section.classList.toggle("enlarged"))),
    );
    this.stack.addEventListener("click", (event) => this.tap(event));
    const prompt = this.section.querySelector("[data-pixel] label span");
    if (prompt && this.pictures[this.stops[this.stops.length - 1]].dataset.grid)
      prompt.textContent = "Tap it in the picture, or type its x, y";
  }

  get asking() {
    return this.question !== undefined && this.beat === this.stops.length - 1;
  }

  get tappable() {
    return this.asking && "pixel" in (this.question?.box.dataset ?? {});
  }

  /** @param {number} shot */
  show(shot) {
    const nearby = this.kinds[shot] === "nearby";
    const place = this.pictures[shot].dataset.place ?? "";
    this.shot = shot;
    this.beat = nearby ? 0 : this.beats.indexOf(shot);
    const stop = Math.min(this.beat, this.stops.length - 1);
    this.pictures.forEach((picture, i) => {
      picture.classList.toggle("shown", i === shot);
      picture.setAttribute("aria-hidden", String(i !== shot));
    });
    this.panels.forEach((panel, i) => panel.classList.toggle("shown", i === shot));
    this.words.forEach((words, i) => words.classList.toggle("shown", i === stop));
    this.slider.value = String(nearby ? shot : this.stops[stop]);
    this.slider.setAttribute("aria-valuetext", place);
    this.place.textContent = place;
    this.way.hidden = !nearby;
    this.stack.classList.toggle("tappable", this.tappable);
    this.question?.show(stop === this.stops.length - 1, shot === this.answer);
    this.markGuess();
    this.changed();
  }

  /**
   * On a phone it may lie below the picture, and should be seen before its answer is.
   * @returns {boolean} whether it was out of sight
   */
  bringQuestionIntoView() {
    const box = this.asking ? this.question?.box : undefined;
    const unseen = box !== undefined && box.getBoundingClientRect().top > innerHeight - 160;
    if (unseen) box.scrollIntoView({ block: "nearest" });
    return unseen;
  }

  markGuess() {
    const pixel = parseNumbers(this.question?.field?.value ?? "");
    const grid = new Grid(this.pictures[this.shot]);
    this.marker.hidden = !("pixel" in (this.question?.box.dataset ?? {}) && grid.shows(pixel));
    if (!this.marker.hidden) grid.place(this.marker, pixel);
  }

  /**
   * A pixel that is small enough to miss takes a second tap, or Check.
   * @param {MouseEvent} event
   */
  tap(event) {
    const field = this.question?.field;
    const box = this.stack.getBoundingClientRect();
    const grid = new Grid(this.pictures[this.shot]);
    const pixel = grid.pixelAt(
      (event.clientX - box.left) / box.width,
      (event.clientY - box.top) / box.height,
    );
    if (!this.tappable || !field || !grid.shows(pixel)) return;
    const least = matchMedia("(pointer: coarse)").matches ? 32 : 10;
    const sure = field.value === pixel.join(", ") || grid.first.width * box.width >= least;
    field.value = pixel.join(", ");
    this.markGuess();
    if (sure) this.question?.check();
  }
}

class Lesson {
  constructor() {
    this.back = findAll(document, "#back", HTMLButtonElement)[0];
    this.next = findAll(document, "#next", HTMLButtonElement)[0];
    this.menu = findAll(document, "#pages", HTMLSelectElement)[0];
    this.pages = findAll(document, ".page", HTMLElement).map(
      (section) => new Page(section, () => this.label()),
    );
    this.number = 0;
    this.pages.forEach(({ section }, i) =>
      this.menu.add(
        new Option(`${i + 1}/${this.pages.length} ${section.querySelector("h2")?.textContent}`),
      ),
    );
    this.menu.hidden = this.pages.length < 2;
    this.menu.addEventListener("change", () => this.turnTo(this.menu.selectedIndex));
    this.back.addEventListener("click", () => this.advance(-1));
    this.next.addEventListener("click", () => {
      if (!this.pages[this.number].bringQuestionIntoView()) this.advance(1);
    });
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("hashchange", () => this.followAddress());
    document.documentElement.classList.add("live");
    this.followAddress();
  }

  followAddress() {
    const named = this.pages.findIndex((page) => `#${page.section.id}` === location.hash);
    this.turnTo(Math.max(named, 0));
  }

  /** @param {number} number */
  turnTo(number) {
    const page = this.pages[number];
    const moved = number !== this.number;
    this.number = this.menu.selectedIndex = number;
    this.pages.forEach((each) => each.section.classList.toggle("shown", each === page));
    page.show(page.beats[0]);
    scrollTo(0, 0);
    try {
      if (moved) history.replaceState(null, "", `#${page.section.id}`);
    } catch {
      // A course site's frame may forbid it, and then the address stays as it is.
    }
  }

  /** @param {1 | -1} direction */
  advance(direction) {
    const page = this.pages[this.number];
    const shot = page.beats[page.beat + direction];
    if (shot !== undefined) page.show(shot);
    else if (this.pages[this.number + direction]) this.turnTo(this.number + direction);
    if (shot === page.answer) page.question?.answer.scrollIntoView({ block: "nearest" });
  }

  label() {
    const page = this.pages[this.number];
    const more = page.beat + 1 < page.beats.length;
    this.back.disabled = this.number === 0 && page.beat === 0;
    this.next.disabled = !more && this.number + 1 === this.pages.length;
    if (page.asking) this.next.textContent = "Show answer";
    else if (more) this.next.textContent = "Next step";
    else this.next.textContent = this.next.disabled ? "The end" : "Next page";
  }

  /**
   * A field or a slider keeps the keys that it has a use for, but never a clicker's.
   * @param {KeyboardEvent} event
   */
  press(event) {
    const free = !(event.target instanceof HTMLInputElement);
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key === "PageDown" || (free && event.key === "ArrowRight")) this.advance(1);
    else if (event.key === "PageUp" || (free && event.key === "ArrowLeft")) this.advance(-1);
    else if (free && event.key === "Home") this.turnTo(0);
    else if (free && event.key === "End") this.turnTo(this.pages.length - 1);
    else return;
    event.preventDefault();
  }
}

new Lesson();
