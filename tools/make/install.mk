# make install PREFIX=dir

PREFIX ?= /usr/local

.PHONY: install

install: library
	install -d $(DESTDIR)$(PREFIX)/lib $(DESTDIR)$(PREFIX)/include
	cp -P $(BUILD)/lib/libminspline.* $(DESTDIR)$(PREFIX)/lib
	install -m 644 $(HEADERS) $(DESTDIR)$(PREFIX)/include
