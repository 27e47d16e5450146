#pragma once

#include "core/base/notice.h"

#include <QString>

namespace fadescope {

/// The notice as a sentence in the user's language. It is plain text, and may quote the user's.
QString noticeText(const Notice& notice);

/// A sentence a line.
QString noticeLines(const Notices& notices);

/// The code that JSON carries, such as "clipping". Several notices may share one.
std::string noticeKey(NoticeCode code);

/// What the exception being handled says to the user. Call it inside a catch block.
Notice currentFailure();

} // namespace fadescope
