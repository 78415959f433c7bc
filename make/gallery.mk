# `make gallery` redraws the pictures of docs/gallery.md, by running the commands that it shows.

.PHONY: gallery
gallery: $(PROGRAM)
	sed -n 's|^    causaldbg \(.* -o docs/gallery/.*\)|$(PROGRAM) \1 >/dev/null|p' docs/gallery.md | sh -ex
