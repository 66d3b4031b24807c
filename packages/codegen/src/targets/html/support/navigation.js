const nav = document.querySelector("nav");
const box = document.getElementById("search-box");
const status = document.getElementById("search-status");
const results = document.getElementById("search-results");
const typeList = document.getElementById("type-list");
const sections = [...document.querySelectorAll("section")];
const narrow = matchMedia("(width < 56rem)");
const maxResults = 50;
let entries;

/** Each type and each row. The search reads the page itself, so it needs no data of its own. */
function readEntries() {
  const entry = (id, name, owner, prose) => {
    const text = prose.flatMap((element) => [...element.childNodes]);
    const about = text.map((node) => (node.nodeName === "BR" ? " " : node.textContent)).join("");
    const haystack = `${owner}.${name} ${about}`.toLowerCase();
    return { id, name, owner, key: name.replace(/^"|"$/g, "").toLowerCase(), haystack };
  };
  return sections.flatMap((section) => {
    const label = section.querySelector("header a").textContent;
    const rows = [...section.querySelectorAll("tbody tr")].map((row) => {
      const prose = row.querySelectorAll('p, [data-column="Type"] code');
      return entry(row.id, row.cells[0].textContent, label, [...prose]);
    });
    return [entry(section.id, label, "", [...section.querySelectorAll(":scope > p")]), ...rows];
  });
}

/** Lower is better: the whole name, its start, any part of it, the rest. Types come before rows. */
function rank({ key, owner }, words) {
  const name = words.join("");
  const tests = [key === name, key.startsWith(name), words.every((word) => key.includes(word))];
  return 2 * [...tests, true].indexOf(true) + (owner ? 1 : 0);
}

function resultItem({ id, name, owner }) {
  const item = document.createElement("li");
  const link = item.appendChild(document.createElement("a"));
  link.href = `#${id}`;
  link.textContent = name;
  if (owner) link.appendChild(document.createElement("small")).textContent = owner;
  return item;
}

function search(query) {
  const words = query.toLowerCase().match(/\S+/g);
  typeList.hidden = Boolean(words);
  results.hidden = !words;
  status.textContent = "";
  results.replaceChildren();
  if (!words) return;
  entries ??= readEntries();
  const found = entries
    .filter(({ haystack }) => words.every((word) => haystack.includes(word)))
    .map((entry) => ({ ...entry, rank: rank(entry, words) }))
    .sort((left, right) => left.rank - right.rank);
  results.append(...found.slice(0, maxResults).map(resultItem));
  const shown = found.length > maxResults ? `First ${maxResults} of ` : "";
  status.textContent = `${shown}${found.length || "No"} ${found.length === 1 ? "match" : "matches"}`;
}

function clearSearch() {
  box.value = "";
  search("");
}

/** Marks the section at the top of the window in the list of types, and keeps that in view. */
function markCurrent() {
  let [low, high] = [0, sections.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (sections[middle].getBoundingClientRect().top < 120) low = middle;
    else high = middle - 1;
  }
  // A target near the end of the page cannot reach the top.
  const target = document.querySelector(":target")?.closest("section");
  const top = target?.getBoundingClientRect().top;
  const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const current = atEnd && top > 0 ? target : sections[low];
  const link = typeList.querySelector(`a[href="#${current.id}"]`);
  if (link.ariaCurrent) return;
  typeList.querySelector("[aria-current]")?.removeAttribute("aria-current");
  link.ariaCurrent = "location";
  // `scrollIntoView` would also move the place from which Tab goes on.
  const offset = link.getBoundingClientRect().top - typeList.getBoundingClientRect().top;
  if (offset < 0 || offset > typeList.clientHeight - link.offsetHeight)
    typeList.scrollTop += offset - typeList.clientHeight / 3;
}

function fitToWidth() {
  typeList.open = !narrow.matches;
}

box.addEventListener("input", () => search(box.value));

nav.addEventListener("keydown", (event) => {
  const stops = [box, ...results.querySelectorAll("a")];
  const index = stops.indexOf(event.target);
  if (index < 0 || event.isComposing) return;
  if (event.key === "ArrowDown") stops[index + 1]?.focus();
  else if (event.key === "ArrowUp") stops[index - 1]?.focus();
  else if (event.key === "Enter" && index === 0) stops[1]?.click();
  else if (event.key === "Escape") {
    clearSearch();
    box.focus();
  } else return;
  event.preventDefault();
});

// On a narrow screen the lists lie over the page.
nav.addEventListener("click", ({ target }) => {
  if (!narrow.matches || !target.closest("a")) return;
  typeList.open = false;
  setTimeout(clearSearch);
});

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === box || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  box.focus();
  box.select();
});

addEventListener("scroll", markCurrent, { passive: true });
addEventListener("hashchange", markCurrent);
narrow.addEventListener("change", fitToWidth);
nav.classList.add("scripted");
box.hidden = false;
fitToWidth();
markCurrent();
