export const books = [...document.querySelectorAll('#books li')].map((item) => ({
  item,
  title: item.querySelector('cite').textContent,
  chapters: Number(item.dataset.chapters),
}))
