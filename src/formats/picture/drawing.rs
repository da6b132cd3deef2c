//! The layers of the picture, from the bottom up.

use super::Map;
use super::colours;
use super::frame::{Frame, MARGIN, Point, Short, WIDTH};
use crate::model::{DEPOT, Node, Route};
use std::f64::consts::TAU;
use std::fmt::{self, Write};

const INK: &str = "#1b1c20";
const MUTED: &str = "#5c5e66";
/// Beyond these, labels would hide what they label.
const MOST_BADGES: usize = 30;
const MOST_LABELS: usize = 250;

pub struct Drawing<'a> {
    map: &'a Map<'a>,
    routes: &'a [Route],
    colours: Vec<&'a str>,
    frame: Frame,
    svg: String,
}

/// The user's text as XML text, cut to so many characters.
struct Escaped<'a>(&'a str, usize);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, character) in self.0.chars().enumerate() {
            match character {
                _ if index == self.1 => return f.write_char('…'),
                '<' | '>' | '&' | '"' | '\'' => write!(f, "&#{};", u32::from(character)),
                // XML has no way to write these.
                '\0'..' ' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
                _ => f.write_char(character),
            }?;
        }
        Ok(())
    }
}

impl<'a> Drawing<'a> {
    pub fn new(map: &'a Map<'a>, routes: &'a [Route], given: &'a [String]) -> Self {
        let frame = Frame::new(map);
        let colours = colours::choose(routes, &frame.points, given);
        Self { map, routes, colours, frame, svg: String::new() }
    }

    fn put(&mut self, markup: fmt::Arguments) {
        let _ = self.svg.write_fmt(markup);
    }

    /// `badge` gives the label of the route at an index.
    pub fn finish(
        mut self,
        caption: &str,
        tour: &[Node],
        badge: &dyn Fn(usize) -> String,
    ) -> String {
        let name = Some(self.map.name).filter(|name| !name.is_empty());
        let (title, height) = (Escaped(name.unwrap_or("Split deliveries"), 70), self.frame.height);
        self.put(format_args!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' \
             viewBox='0 0 {WIDTH} {height}' role='img' font-family='Inter, Helvetica, Arial, \
             sans-serif' stroke-linejoin='round' stroke-linecap='round'>\n\
             <title>{title}</title>\n<desc>{caption}</desc>\n\
             <rect width='100%' height='100%' fill='#fff'/>\n\
             <text x='{MARGIN}' y='46' font-size='22' font-weight='600' fill='{INK}'>{title}</text>\n\
             <text x='{MARGIN}' y='70' font-size='14' fill='{MUTED}'>{caption}</text>\n"
        ));
        self.lines(tour);
        self.places();
        self.put(format_args!("<g font-size='11' text-anchor='middle'>\n"));
        if self.routes.len() <= MOST_BADGES {
            (0..self.routes.len()).for_each(|index| self.badge(index, &badge(index)));
        }
        self.labels();
        self.svg + "</g>\n</svg>\n"
    }

    fn path(&mut self, nodes: &mut dyn Iterator<Item = Node>, colour: &str) {
        self.svg.push_str("<path d='M");
        for node in nodes {
            let _ = write!(self.svg, " {}", self.frame.points[node]);
        }
        self.put(format_args!("' stroke='{colour}'/>\n"));
    }

    /// Depot legs are faint, and fainter the more there are, or they would form a starburst.
    fn lines(&mut self, tour: &[Node]) {
        let width = Short((24.0 / (self.map.places.len() as f64).sqrt()).clamp(0.8, 2.6));
        let opacity = (140.0 / (self.routes.len() as f64).sqrt()).clamp(10.0, 45.0).round() / 100.0;
        self.put(format_args!(
            "<g fill='none' stroke-width='{}' stroke-opacity='{opacity}'>\n",
            Short(width.0 * 0.6)
        ));
        for (index, route) in self.routes.iter().enumerate() {
            if let (Some(first), Some(last)) = (route.stops.first(), route.stops.last()) {
                self.path(
                    &mut [first.customer, DEPOT, last.customer].into_iter(),
                    self.colours[index],
                );
            }
        }
        self.put(format_args!("</g>\n<g fill='none' stroke-width='{width}'>\n"));
        if !tour.is_empty() {
            self.path(&mut tour.iter().chain(&tour[..1]).copied(), "#b9b9b3");
        }
        for (index, route) in
            self.routes.iter().enumerate().filter(|(_, route)| route.stops.len() > 1)
        {
            self.path(&mut route.stops.iter().map(|stop| stop.customer), self.colours[index]);
        }
        self.svg.push_str("</g>\n");
    }

    fn places(&mut self) {
        let mut slices = vec![Vec::new(); self.map.places.len()];
        for (route, &colour) in self.routes.iter().zip(&self.colours) {
            for stop in route.stops.iter().filter(|stop| stop.quantity.to_f64() > 0.0) {
                let demand = self.map.places[stop.customer].demand;
                slices[stop.customer].push((stop.quantity.to_f64() / demand.to_f64(), colour));
            }
        }
        let outline = if slices.len() > MOST_LABELS { 0.4 } else { 1.2 };
        self.put(format_args!("<g stroke='#fff' stroke-width='{outline}'>\n"));
        for (customer, slices) in slices.iter().enumerate().skip(1) {
            let (at, radius) = (self.frame.points[customer], self.frame.radii[customer]);
            let (whole, r) = (slices.iter().find(|&&(share, _)| share > 0.999), Short(radius));
            let fill = whole.map_or("#c9c9c4", |&(_, colour)| colour);
            self.put(format_args!(
                "<circle cx='{}' cy='{}' r='{r}' fill='{fill}'/>\n",
                Short(at.0),
                Short(at.1)
            ));
            let rim = |turn: f64| {
                Point(at.0 + radius * libm::sin(turn * TAU), at.1 - radius * libm::cos(turn * TAU))
            };
            let mut turn = 0.0;
            for &(share, colour) in slices.iter().filter(|_| whole.is_none()) {
                let (from, to, large) = (rim(turn), rim(turn + share), u8::from(share > 0.5));
                self.put(format_args!(
                    "<path d='M{at}L{from}A{r} {r} 0 {large} 1 {to}Z' fill='{colour}'/>\n"
                ));
                turn += share;
            }
        }
        let depot = self.frame.points[DEPOT];
        self.put(format_args!(
            "<path d='M{depot}m-9 -9h18v18h-18z' fill='{INK}' stroke-width='2'/>\n</g>\n"
        ));
    }

    /// The route's label, on a free spot of one of its legs; between customers if there is room.
    fn badge(&mut self, index: usize, text: &str) {
        let (stops, colour) = (&self.routes[index].stops, self.colours[index]);
        let half = Point(5.0 + 3.5 * text.len() as f64, 8.5);
        let end = |place: usize| stops.get(place).map_or(DEPOT, |stop| stop.customer);
        for leg in 0..=stops.len() {
            let (from, to) = (
                self.frame.points[end(leg)],
                self.frame.points[end((leg + 1) % (stops.len() + 1))],
            );
            for share in [0.5, 0.35, 0.65, 0.2, 0.8] {
                let at = from.towards(to, share);
                if self.frame.claim(at, Point(half.0 + 3.0, half.1 + 3.0)) {
                    let (x, y) = (Short(at.0 - half.0), Short(at.1 - half.1));
                    self.put(format_args!(
                        "<rect x='{x}' y='{y}' width='{}' height='17' rx='4' fill='{colour}'/>\n",
                        2.0 * half.0
                    ));
                    let ink = colours::ink_on(colour);
                    return self.text(at, text, format_args!("font-weight='600' fill='{ink}'"));
                }
            }
        }
    }

    /// Each place's name or number, where there is room for it.
    fn labels(&mut self) {
        let places = &self.map.places;
        for (node, place) in places.iter().enumerate().take(if places.len() > MOST_LABELS {
            1
        } else {
            places.len()
        }) {
            let number = if node == DEPOT { "Depot".into() } else { node.to_string() };
            let text = place.name.as_deref().unwrap_or(&number);
            let half = Point(1.0 + 3.1 * text.chars().take(25).count() as f64, 6.0);
            if let Some(at) = self.frame.claim_beside(node, half) {
                // Twice, because not every viewer can put a text's outline behind it.
                self.text(
                    at,
                    text,
                    format_args!("stroke='#fff' stroke-width='3' aria-hidden='true'"),
                );
                self.text(
                    at,
                    text,
                    format_args!("fill='{}'", if node == DEPOT { INK } else { MUTED }),
                );
            }
        }
    }

    fn text(&mut self, centre: Point, text: &str, look: fmt::Arguments) {
        let (x, y, text) = (Short(centre.0), Short(centre.1 + 4.0), Escaped(text, 24));
        self.put(format_args!("<text x='{x}' y='{y}' {look}>{text}</text>\n"));
    }
}
