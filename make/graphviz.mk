# Graphviz's interface changed in version 13, and its headers do not say which version they are.

$(BUILD)/viz/graphviz.o: CPPFLAGS += \
    -DGRAPHVIZ_MAJOR=$(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgvc)) 0)
