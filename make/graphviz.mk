# Graphviz's interface changed in version 13, and its headers do not say which version they are.

$(BUILD)/viz/graphviz.o: PREPROCESS += \
    -DGRAPHVIZ_MAJOR=$(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgvc)) 0)

# PNG and PDF are set in this font. Without it they use another, in smaller type.
SETUP_PACKAGES += fonts-liberation2
