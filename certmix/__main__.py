"""python -m certmix: the same as the `certmix` command."""

from .cli import main

if __name__ == "__main__":
    main()
