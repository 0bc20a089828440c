"""Questions to a page that more than one browser is asked."""

PICTURES = """[...document.querySelectorAll('[data-figure]')].map(
    figure => [...figure.querySelectorAll('[data-run]')].map(p => p.getAttribute('d')).join())"""
# The projected figure's id, what of it is off the screen, and its pixels to a point of the
# drawing: 1 makes its lettering 10 pixels high.
PROJECTED = """(() => {
    const figure = document.querySelector('.bl-projected');
    const parts = [figure, ...figure.querySelectorAll('svg, input, .bl-readouts, .bl-tools')];
    const cut = parts.filter(part => {
        const box = part.getBoundingClientRect();
        return Math.min(box.left, box.top, innerWidth - box.right, innerHeight - box.bottom) < -1;
    }).map(part => part.tagName);
    if (figure.scrollHeight > innerHeight) cut.push('the figure scrolls');
    return [figure.id, cut, figure.querySelector('svg').getScreenCTM().a];
})()"""


def page_of(site, path):
    return (site / "chapters" / f"{path.stem}.html").as_uri()


def anchor(figure):
    return f"figure-{figure.number.replace('.', '-')}"
