// Copies the report, or else shows it.
import { scrollToTopOf } from '../remote/scrolling';
import { byId } from '../support';

const area = byId<HTMLTextAreaElement>('report');
const outcome = byId('copied');

/** navigator.clipboard is missing from old engines, and from any page on plain http. */
function copySelection(): boolean {
  try {
    return document.execCommand('copy');
  } catch {
    return false;
  }
}

function showSelected(text: string): void {
  area.value = text;
  area.style.display = 'block';
  // The arrow keys scroll the page and not the field, so all of the text must fit.
  area.style.height = '0';
  area.style.height = `${area.scrollHeight}px`;
  area.focus();
  area.setSelectionRange(0, text.length);
}

export function hideReport(): void {
  area.style.display = '';
  outcome.textContent = '';
}

export function copyReport(text: string): void {
  const { pageXOffset, pageYOffset } = window;
  showSelected(text);
  if (!copySelection()) {
    outcome.textContent = 'Could not copy. The text is below, and selected.';
    // Selecting has scrolled to the report's end, but the defects that matter come first.
    scrollToTopOf(byId('copying'));
    return;
  }
  hideReport();
  byId('copy').focus();
  window.scrollTo(pageXOffset, pageYOffset);
  outcome.textContent = 'Copied.';
}
