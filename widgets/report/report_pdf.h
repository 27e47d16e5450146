#pragma once

#include "core/engine/report/report.h"

#include <QImage>

namespace fadescope {

/// Pages of A4, with text that can be searched. Any thread may call it.
QByteArray pdfFileOf(const Report& report, const std::vector<QImage>& pictures, const Progress& progress);

} // namespace fadescope
