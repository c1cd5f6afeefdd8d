use satisfies::satisfies;

fn main() {
    satisfies!(async { (std::rc::Rc::new(1), async {}.await) }, Send);
}
