/** In order of preference. No button that acts, since a key may still be held. */
const LANDINGS = [
  '[data-active=true]',
  '[type=text]',
  '[role=tab][aria-selected=true]',
];

const SHEET = '[role=dialog]';

interface Place {
  element: HTMLElement;
  /** Nearest first. A removed element no longer knows them. */
  ancestors: HTMLElement[];
  sheet: Element | null;
}

function canFocus(element: Element): boolean {
  return (
    element.isConnected && !element.closest('[inert], [hidden], :disabled')
  );
}

function placeOf(element: HTMLElement): Place {
  const ancestors: HTMLElement[] = [];
  for (
    let ancestor = element.parentElement;
    ancestor;
    ancestor = ancestor.parentElement
  ) {
    ancestors.push(ancestor);
  }
  return { element, ancestors, sheet: element.closest(SHEET) };
}

function landingIn(area: HTMLElement): HTMLElement | undefined {
  const inside = LANDINGS.flatMap((selector) => [
    ...area.querySelectorAll<HTMLElement>(selector),
  ]).find(canFocus);
  return inside ?? (area.hasAttribute('tabindex') ? area : undefined);
}

function nearestTo({ element, ancestors }: Place): HTMLElement | undefined {
  if (canFocus(element)) return element;
  for (const area of ancestors.filter(canFocus)) {
    const landing = landingIn(area);
    if (landing) return landing;
  }
  return undefined;
}

/** Where the focus last was: in the panel, and in each sheet opened since. */
export class FocusTrail {
  private places: Place[] = [];
  private isLost = false;

  record(element: HTMLElement): void {
    const place = placeOf(element);
    const others = this.stillOpen().filter(
      ({ sheet }) => sheet !== place.sheet,
    );
    this.places = [...others, place];
    this.isLost = false;
  }

  /** A click on a blank spot also leaves nothing focused, but is no loss. */
  noteLoss(): void {
    const last = this.places.at(-1);
    if (last && !canFocus(last.element)) this.isLost = true;
  }

  restore(): void {
    const place = this.isLost && this.stillOpen().at(-1);
    if (!place) return;
    this.isLost = false;
    nearestTo(place)?.focus({ preventScroll: true });
  }

  private stillOpen(): Place[] {
    return this.places.filter(({ sheet }) => sheet?.isConnected ?? true);
  }
}
