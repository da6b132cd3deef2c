//! Writes the SVG, one layer at a time from the bottom up: heading, lines, sites and labels.

use super::Map;
use super::colours::{self, GREY, INK, MUTED_INK};
use super::layout::{DEPOT_RADIUS, HalfSize, MARGIN, PictureLayout, WIDTH};
use super::legs::{self, Leg};
use super::svg::{Escaped, Pixels, Point};
use crate::model::{DEPOT, Node, Quantity, Route};
use std::f64::consts::TAU;

/// With more routes or sites than these, their labels would hide the map.
const MAX_LABELLED_ROUTES: usize = 30;
const MAX_LABELLED_SITES: usize = 250;
const MAX_TITLE_CHARACTERS: usize = 70;
const MAX_LABEL_CHARACTERS: usize = 24;

const BADGE_HEIGHT: f64 = 17.0;
/// The space that is kept free around a badge.
const BADGE_MARGIN: f64 = 3.0;
/// Where along a leg a badge may go, as shares of its length, with the best first.
const BADGE_POSITIONS: [f64; 5] = [0.5, 0.35, 0.65, 0.2, 0.8];
/// How far a label's baseline is below its centre.
const BASELINE_OFFSET: f64 = 4.0;
/// A slice with a greater share than this is drawn as the whole circle.
const WHOLE_SHARE: f64 = 0.999;

/// What a picture shows on its map.
pub struct Content<'a> {
    /// The line under the title. It must need no escaping.
    pub caption: String,
    pub routes: &'a [Route],
    /// The text on each route's badge, in the order of `routes`.
    pub route_labels: Vec<String>,
    /// Colours by route id. A route that has none here gets one from the palette.
    pub route_colours: &'a [String],
    /// May be empty.
    pub giant_tour: &'a [Node],
}

pub fn draw(map: &Map, content: &Content) -> String {
    let layout = PictureLayout::new(map.places);
    let colours = colours::choose(content.routes, &layout.points, content.route_colours);
    let legs = legs::lay_out(content.routes, &layout.points, map.open_routes);
    let mut drawing = Drawing { map, content, colours, legs: &legs, layout, svg: String::new() };
    drawing.heading();
    drawing.lines();
    drawing.sites();
    drawing.labels();
    drawing.svg + "</svg>\n"
}

/// A picture that is being written.
struct Drawing<'a> {
    map: &'a Map<'a>,
    content: &'a Content<'a>,
    /// The colour of each route, in the order of the content's routes.
    colours: Vec<&'a str>,
    /// The legs of each route, in the same order.
    legs: &'a [Vec<Leg>],
    layout: PictureLayout,
    svg: String,
}

/// The part of a customer's circle that one route serves.
#[derive(Clone, Copy)]
struct Slice<'a> {
    share_of_demand: f64,
    colour: &'a str,
}

impl<'a> Drawing<'a> {
    /// Adds a line of markup.
    fn add(&mut self, markup: &str) {
        self.svg.push_str(markup);
        self.svg.push('\n');
    }

    /// Opens the document, and draws the background, the title and the caption.
    fn heading(&mut self) {
        let name = if self.map.name.is_empty() { "Split deliveries" } else { self.map.name };
        let title = Escaped { text: name, max_characters: MAX_TITLE_CHARACTERS };
        let caption = &self.content.caption;
        let height = self.layout.height;
        self.add(&format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' \
             viewBox='0 0 {WIDTH} {height}' role='img' font-family='Inter, Helvetica, Arial, \
             sans-serif' stroke-linejoin='round' stroke-linecap='round'>"
        ));
        self.add(&format!("<title>{title}</title>"));
        self.add(&format!("<desc>{caption}</desc>"));
        self.add("<rect width='100%' height='100%' fill='#fff'/>");
        self.add(&format!(
            "<text x='{MARGIN}' y='46' font-size='22' font-weight='600' fill='{INK}'>{title}</text>"
        ));
        self.add(&format!(
            "<text x='{MARGIN}' y='70' font-size='14' fill='{MUTED_INK}'>{caption}</text>"
        ));
    }

    /// Draws the routes and the giant tour. The more sites there are, the thinner the lines.
    fn lines(&mut self) {
        let Content { routes, giant_tour, .. } = *self.content;
        let width = (24.0 / (self.map.places.len() as f64).sqrt()).clamp(0.8, 2.6);

        // Legs at the depot are faint, and fainter the more there are, or they would hide the rest.
        let opacity_percent = (140.0 / (routes.len() as f64).sqrt()).clamp(10.0, 45.0).round();
        self.add(&format!(
            "<g fill='none' stroke-width='{}' stroke-opacity='{}'>",
            Pixels(width * 0.6),
            opacity_percent / 100.0
        ));
        for (index, legs) in self.legs.iter().enumerate() {
            // An open route has no leg after its last stop.
            let homeward = legs.get(routes[index].stops.len());
            let at_depot: Vec<Leg> = homeward.into_iter().chain(legs.first()).copied().collect();
            self.path(&at_depot, self.colours[index]);
        }
        self.add("</g>");

        self.add(&format!("<g fill='none' stroke-width='{}'>", Pixels(width)));
        let tour_points = giant_tour.iter().map(|&node| self.layout.points[node]);
        let next_points = tour_points.clone().cycle().skip(1);
        let tour: Vec<Leg> =
            tour_points.zip(next_points).map(|(start, end)| Leg::straight(start, end)).collect();
        self.path(&tour, GREY);
        for (index, legs) in self.legs.iter().enumerate() {
            let between_customers = legs.get(1..routes[index].stops.len()).unwrap_or_default();
            self.path(between_customers, self.colours[index]);
        }
        self.add("</g>");
    }

    /// Draws legs of which each starts where the one before it ends. There may be none.
    fn path(&mut self, legs: &[Leg], colour: &str) {
        let Some(first) = legs.first() else { return };
        let mut data = format!("M{}", first.start);
        for Leg { control, end, .. } in legs {
            data += &match control {
                Some(control) => format!("Q{control} {end}"),
                None => format!("L{end}"),
            };
        }
        self.add(&format!("<path d='{data}' stroke='{colour}'/>"));
    }

    /// Draws each customer as a circle, and the depot as a square.
    fn sites(&mut self) {
        let outline = if self.map.places.len() > MAX_LABELLED_SITES { 0.4 } else { 1.2 };
        self.add(&format!("<g stroke='#fff' stroke-width='{outline}'>"));
        for (customer, slices) in self.slices_by_site().iter().enumerate().skip(1) {
            self.customer(customer, slices);
        }
        let depot = self.layout.points[DEPOT];
        let side = 2.0 * DEPOT_RADIUS;
        self.add(&format!(
            "<path d='M{depot}m-{DEPOT_RADIUS} -{DEPOT_RADIUS}h{side}v{side}h-{side}z' \
             fill='{INK}' stroke-width='2'/>"
        ));
        self.add("</g>");
    }

    fn slices_by_site(&self) -> Vec<Vec<Slice<'a>>> {
        let mut slices = vec![Vec::new(); self.map.places.len()];
        for (route, &colour) in self.content.routes.iter().zip(&self.colours) {
            for stop in route.stops.iter().filter(|stop| stop.quantity > Quantity::ZERO) {
                let demand = self.map.places[stop.customer].demand;
                let share_of_demand = stop.quantity.to_f64() / demand.to_f64();
                slices[stop.customer].push(Slice { share_of_demand, colour });
            }
        }
        slices
    }

    /// Draws a circle in the colour of the customer's route, or a pie if it has several.
    fn customer(&mut self, customer: Node, slices: &[Slice]) {
        let centre = self.layout.points[customer];
        let radius = self.layout.radii[customer];
        let whole = slices.iter().find(|slice| slice.share_of_demand > WHOLE_SHARE);
        self.add(&format!(
            "<circle cx='{}' cy='{}' r='{}' fill='{}'/>",
            Pixels(centre.x),
            Pixels(centre.y),
            Pixels(radius),
            whole.map_or(GREY, |slice| slice.colour)
        ));
        if whole.is_some() {
            return;
        }

        // The slices run clockwise from the top.
        let point_on_rim = |turns: f64| {
            centre.offset(radius * libm::sin(turns * TAU), -radius * libm::cos(turns * TAU))
        };
        let mut turns = 0.0;
        for &Slice { share_of_demand, colour } in slices {
            let from = point_on_rim(turns);
            turns += share_of_demand;
            let to = point_on_rim(turns);
            let large_arc_flag = u8::from(share_of_demand > 0.5);
            let r = Pixels(radius);
            self.add(&format!(
                "<path d='M{centre}L{from}A{r} {r} 0 {large_arc_flag} 1 {to}Z' fill='{colour}'/>"
            ));
        }
    }

    /// Labels the routes and then the sites, wherever there is room.
    fn labels(&mut self) {
        self.add("<g font-size='11' text-anchor='middle'>");
        let route_count = self.content.routes.len();
        if route_count <= MAX_LABELLED_ROUTES {
            for index in 0..route_count {
                self.route_badge(index);
            }
        }
        self.site_label(DEPOT);
        let site_count = self.map.places.len();
        if site_count <= MAX_LABELLED_SITES {
            for customer in 1..site_count {
                self.site_label(customer);
            }
        }
        self.add("</g>");
    }

    /// Draws a route's label on a small box in its colour.
    fn route_badge(&mut self, index: usize) {
        let text = &self.content.route_labels[index];
        let colour = self.colours[index];
        // Text cannot be measured here, so its width is estimated from its length.
        let half = HalfSize { width: 5.0 + 3.5 * text.len() as f64, height: BADGE_HEIGHT / 2.0 };
        let Some(centre) = self.reserve_on_route(&self.legs[index], half) else { return };
        self.add(&format!(
            "<rect x='{}' y='{}' width='{}' height='{BADGE_HEIGHT}' rx='4' fill='{colour}'/>",
            Pixels(centre.x - half.width),
            Pixels(centre.y - half.height),
            2.0 * half.width
        ));
        let text_colour = colours::text_colour_on(colour);
        self.text(centre, text, &format!("font-weight='600' fill='{text_colour}'"));
    }

    /// Reserves room for a badge on one of the route's legs. Those between customers are tried first.
    fn reserve_on_route(&mut self, legs: &[Leg], half: HalfSize) -> Option<Point> {
        let with_margin =
            HalfSize { width: half.width + BADGE_MARGIN, height: half.height + BADGE_MARGIN };
        for leg in legs.iter().cycle().skip(1).take(legs.len()) {
            for share in BADGE_POSITIONS {
                let centre = leg.point_at(share);
                if self.layout.try_reserve(centre, with_margin) {
                    return Some(centre);
                }
            }
        }
        None
    }

    /// Writes a site's name, or else its number, beside it.
    fn site_label(&mut self, node: Node) {
        let text = match &self.map.places[node].name {
            Some(name) => name.clone(),
            None if node == DEPOT => "Depot".into(),
            None => node.to_string(),
        };
        // A name that is cut short has one more character, its ellipsis.
        let shown_characters = text.chars().take(MAX_LABEL_CHARACTERS + 1).count();
        let half = HalfSize { width: 1.0 + 3.1 * shown_characters as f64, height: 6.0 };
        let Some(centre) = self.layout.reserve_beside(node, half) else { return };
        // The white outline is a text of its own, as not every viewer can paint one behind its text.
        self.text(centre, &text, "stroke='#fff' stroke-width='3' aria-hidden='true'");
        let colour = if node == DEPOT { INK } else { MUTED_INK };
        self.text(centre, &text, &format!("fill='{colour}'"));
    }

    fn text(&mut self, centre: Point, text: &str, attributes: &str) {
        let x = Pixels(centre.x);
        let y = Pixels(centre.y + BASELINE_OFFSET);
        let text = Escaped { text, max_characters: MAX_LABEL_CHARACTERS };
        self.add(&format!("<text x='{x}' y='{y}' {attributes}>{text}</text>"));
    }
}
