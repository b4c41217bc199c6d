def greeting() = "Hello, " + name()
