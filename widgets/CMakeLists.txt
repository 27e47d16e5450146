fadescope_sources(widget_sources .)
add_library(fadescope_widgets STATIC ${widget_sources})
target_link_libraries(fadescope_widgets PUBLIC fadescope_core Qt6::Widgets Qt6::PrintSupport
                                               QCustomPlotQt6::QCustomPlotQt6)
set_target_properties(fadescope_widgets PROPERTIES AUTOMOC ON)
# QCustomPlot's header takes ten seconds to compile, and brings most of Qt Widgets with it.
target_precompile_headers(fadescope_widgets PRIVATE <qcustomplot.h> <QtWidgets> <filesystem> <stop_token>)
target_compile_options(fadescope_widgets PRIVATE ${light_optimisation})
