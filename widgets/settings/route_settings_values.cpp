// How the Route view's side bar takes a survey's choices, and gives and takes its settings.

#include "core/engine/survey/survey_text.h"
#include "widgets/panels/labels.h"
#include "widgets/settings/route_settings.h"

#include <set>

namespace fadescope {
namespace {

using ListItems = std::vector<std::pair<QString, QVariant>>;

void refillList(QComboBox& list, const ListItems& items, bool keepsChoice)
{
    const QVariant chosen = list.currentData();
    list.clear();
    for (const auto& [text, value] : items)
        list.addItem(text, value);
    list.setCurrentIndex(keepsChoice ? std::max(0, list.findData(chosen)) : 0);
}

template <typename Value>
std::optional<Value> chosenIn(const QComboBox& list)
{
    return list.currentData().isValid() ? std::optional(static_cast<Value>(list.currentData().toInt()))
                                        : std::nullopt;
}

} // namespace

void RouteSettings::offer(const survey::Survey& offered, std::optional<survey::Place> site, bool keepsChoices)
{
    using namespace survey;
    constexpr std::size_t mostListed = 2000;
    ListItems logs;
    QStringList names;
    Index rows = 0;
    for (const Log& log : offered.logs) {
        names << SurveyText::nameOf(log);
        logs.emplace_back(tr("%1: %2").arg(QString::number(names.size()), names.back()), toInt(logs.size()));
        rows += log.rows;
    }
    m_names->setText(names.size() == 1 ? names.front() : tr("%1 logs").arg(names.size()));
    m_names->setToolTip(plainToolTip(names.join('\n')));
    m_rows->setText(offered.sites.empty() ? tr("%1 rows, no sites").arg(rows)
                                          : tr("%1 rows, %2 sites").arg(rows).arg(offered.sites.size()));
    const bool comparedBefore = keepsChoices && m_after->count() > 1;
    refillList(*m_before, logs, comparedBefore);
    refillList(*m_after, logs, comparedBefore);
    m_after->setCurrentIndex(comparedBefore ? m_after->currentIndex() : std::min(1, m_after->count() - 1));

    std::set<Technology> technologies;
    std::set<int> channels;
    std::set<std::tuple<int, int, std::string>> ids;
    for (const Cell& cell : offered.cells) {
        technologies.insert(cell.technology);
        channels.insert(cell.channel);
        if (ids.size() < mostListed)
            ids.emplace(cell.channel, cell.code, cell.id());
    }
    channels.erase(none);
    const ListItems all{{tr("All"), QVariant()}};
    logs.insert(logs.begin(), all.front());
    ListItems technologyItems = all, channelItems = all, cellItems = all;
    for (const Technology technology : technologies)
        technologyItems.emplace_back(SurveyText::title(technology), toInt(technology));
    for (auto channel = channels.begin(); channel != channels.end() && channelItems.size() < mostListed;
         ++channel)
        channelItems.emplace_back(QString::number(*channel), *channel);
    for (const auto& [channel, code, id] : ids)
        cellItems.emplace_back(QString::fromStdString(id), QString::fromStdString(id));
    refillList(*m_log, logs, keepsChoices);
    refillList(*m_technology, technologyItems, keepsChoices);
    refillList(*m_carrier, channelItems, keepsChoices);
    refillList(*m_cell, cellItems, keepsChoices);
    if (!keepsChoices) {
        m_metric->clear();
        m_binKind->setCurrentIndex(0);
        for (QuantityEdit* const edit : {m_frequency, m_eirp, m_weak})
            edit->clear();
    }
    m_site->setText(site ? QString::fromStdString(formatNumber(site->latitudeDegrees(), 9) + ", " +
                                                  formatNumber(site->longitudeDegrees(), 9))
                         : QString());
    showSectionsOf(m_page);
}

void RouteSettings::offerMetrics(const survey::SurveyReport& report)
{
    m_metric->clear();
    for (const survey::MetricValues& one : report.metrics)
        m_metric->addItem(survey::SurveyText::title(*one.metric), toInt(one.metric->value));
    m_metric->setCurrentIndex(report.metric != nullptr ? m_metric->findData(toInt(report.metric->value)) : 0);
}

survey::SurveySettings RouteSettings::settings() const
{
    using namespace survey;
    const auto binKind = static_cast<BinKind>(m_binKind->currentIndex());
    const std::optional<double> binSize = (binKind == BinKind::Time ? m_binSeconds : m_binMeters)->value();
    const Thresholds usual;
    SurveySettings chosen{
        {{},
         m_page == RoutePage::Compare ? std::nullopt : chosenIn<int>(*m_log),
         chosenIn<Technology>(*m_technology),
         chosenIn<int>(*m_carrier),
         m_cell->currentData().toString().toStdString()},
        {binKind, binSize ? std::optional(std::max(*binSize, 1e-3)) : std::nullopt,
         static_cast<Averaging>(m_averaging->currentIndex())},
        chosenIn<Metric>(*m_metric),
        {m_weak->value(), m_strong->value().value_or(usual.strongMarginDb), m_poorSinr->value(),
         m_poorQuality->value(),
         m_polluters->value() ? std::optional(toInt(std::clamp(*m_polluters->value(), 2.0, 100.0)))
                              : std::nullopt,
         m_window->value().value_or(usual.windowDb), m_pingPong->value().value_or(usual.pingPongSeconds),
         m_overshoot->value()},
        {m_frequency->value(), m_baseHeight->value(), m_mobileHeight->value(), m_eirp->value()}};
    if (m_page == RoutePage::Compare && m_before->currentIndex() != m_after->currentIndex())
        chosen.compared = {m_before->currentIndex(), m_after->currentIndex()};
    return chosen;
}

void RouteSettings::setSettings(const survey::SurveySettings& settings, bool coloursByCell)
{
    using namespace survey;
    const auto choose = [](QComboBox* list, const QString& text, const QVariant& value) {
        if (list->findData(value) < 0)
            list->addItem(text, value);
        list->setCurrentIndex(list->findData(value));
    };
    const Filter& filter = settings.filter;
    m_log->setCurrentIndex(std::max(0, m_log->findData(filter.log.value_or(none))));
    if (filter.technology)
        choose(m_technology, SurveyText::title(*filter.technology), toInt(*filter.technology));
    if (filter.channel)
        choose(m_carrier, QString::number(*filter.channel), *filter.channel);
    if (const QString id = QString::fromStdString(filter.cell); !id.isEmpty())
        choose(m_cell, id, id);
    if (settings.metric)
        choose(m_metric, {}, toInt(*settings.metric));
    if (settings.compared &&
        std::max(settings.compared->first, settings.compared->second) < m_before->count()) {
        m_before->setCurrentIndex(settings.compared->first);
        m_after->setCurrentIndex(settings.compared->second);
    }
    m_colour->setCurrentIndex(coloursByCell ? 1 : 0);
    m_binKind->setCurrentIndex(toInt(settings.binning.kind));
    (settings.binning.kind == BinKind::Time ? m_binSeconds : m_binMeters)->setValue(settings.binning.size);
    m_averaging->setCurrentIndex(toInt(settings.binning.averaging));

    const Thresholds& limits = settings.thresholds;
    const auto unlessUsual = [&](double Thresholds::*limit) {
        return limits.*limit == Thresholds().*limit ? std::nullopt : std::optional(limits.*limit);
    };
    m_weak->setValue(limits.weakLevel);
    m_strong->setValue(unlessUsual(&Thresholds::strongMarginDb));
    m_poorSinr->setValue(limits.poorSinrDb);
    m_poorQuality->setValue(limits.poorQualityDb);
    m_polluters->setValue(limits.pollutingCells);
    m_window->setValue(unlessUsual(&Thresholds::windowDb));
    m_pingPong->setValue(unlessUsual(&Thresholds::pingPongSeconds));
    m_overshoot->setValue(limits.overshootRatio);
    m_frequency->setValue(settings.path.frequencyHz);
    m_baseHeight->setValue(settings.path.baseHeightMeters);
    m_mobileHeight->setValue(settings.path.mobileHeightMeters);
    m_eirp->setValue(settings.path.eirpDbm);
    showSectionsOf(m_page);
}

bool RouteSettings::coloursByCell() const
{
    return m_colour->currentIndex() == 1 && m_cell->count() > 1;
}

void RouteSettings::filterByCell(const QString& id)
{
    m_cell->setCurrentIndex(std::max(0, m_cell->findData(id)));
    emit edited();
}

} // namespace fadescope
