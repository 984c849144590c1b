"use strict";

async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // Some browsers keep the clipboard from a page that is opened as a file.
    const fill = (event) => {
      event.clipboardData.setData("text/plain", code.textContent);
      event.preventDefault();
    };
    document.addEventListener("copy", fill, { once: true });
    getSelection().selectAllChildren(code);
    return document.execCommand("copy");
  }
}

for (const button of document.querySelectorAll("button.copy")) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    const copied = await copy(button.closest(".listing").querySelector("code"));
    button.textContent = document.body.dataset[copied ? "copied" : "notCopied"];
    setTimeout(() => (button.textContent = label), 1500);
  });
}

const filters = document.querySelectorAll(".filters button");
for (const chosen of filters) {
  chosen.parentElement.hidden = filters.length < 2;
  chosen.addEventListener("click", () => {
    const topic = chosen.dataset.topic;
    for (const button of filters) button.setAttribute("aria-pressed", button === chosen);
    for (const group of document.querySelectorAll(".group")) {
      for (const row of group.querySelectorAll("li")) {
        const topics = [...row.querySelectorAll("[data-topic]")].map((tag) => tag.dataset.topic);
        row.hidden = topic !== undefined && !topics.includes(topic);
      }
      group.hidden = !group.querySelector("li:not([hidden])");
    }
  });
}
