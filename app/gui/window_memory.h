#pragma once

class QWidget;

namespace fadescope {

class ViewTabs;

/// Puts the views' dividers where the user last left them, and keeps those that move from now on.
void rememberDividers(const ViewTabs& views);

/// False if the window has no place yet.
bool restorePlaceOf(QWidget& window);
void rememberPlaceOf(const QWidget& window);

} // namespace fadescope
