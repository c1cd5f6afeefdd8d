use satisfies::{satisfies, target};

struct Job {
    id: u32,
    title: String,
}

target! {
    type User = { id: u32, name: &str };
}

fn main() {
    satisfies!("titel", keyof Job);
    satisfies!({ id: "Number" }, Record<keyof Job, &str>);
    satisfies!({ id: 1, title: "a" }, Omit<Job, "id">);
    satisfies!({ name: "Ada" }, Pick<User!, "nmae">);
    satisfies!("a", Exclude<"a" | "b", "c">);
}
