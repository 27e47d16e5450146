#include "core/io/logs/column_names.h"

#include <charconv>
#include <set>

namespace fadescope::survey {
namespace {

/// How much else a name may hold.
enum class Fit {
    /// Anything: the word can mean nothing else.
    Sure,
    /// Only words that are known. "Battery level" is no level.
    Plain,
    Alone,
};

struct Synonyms {
    Field field;
    int score;
    Fit fit;
    Technology technology;
    /// With spaces between them. The first is the keyword.
    std::string_view words;
};

constexpr Technology anyTechnology = Technology::Unknown;

/// Of several in one name, the first here counts: "Channel RSSI" is an RSSI.
constexpr std::array<Synonyms, 48> synonymTable{{
    {Field::Level, 40, Fit::Sure, Technology::Lte, "rsrp"},
    {Field::Level, 40, Fit::Sure, Technology::Umts, "rscp"},
    {Field::Quality, 40, Fit::Sure, Technology::Lte, "rsrq"},
    {Field::Quality, 40, Fit::Sure, Technology::Umts, "ecno ecio ecn0 eci0"},
    {Field::Quality, 40, Fit::Sure, Technology::Gsm, "rxqual"},
    {Field::Level, 40, Fit::Sure, Technology::Gsm, "rxlev"},
    {Field::Sinr, 40, Fit::Sure, anyTechnology, "sinr cinr snir rssnr"},
    {Field::Sinr, 35, Fit::Sure, anyTechnology, "snr"},
    {Field::Rssi, 40, Fit::Sure, anyTechnology, "rssi rss"},
    {Field::Rssi, 30, Fit::Plain, anyTechnology, "rxpower receivedpower rxpwr"},
    {Field::Level, 5, Fit::Plain, anyTechnology, "loss pathloss pl attenuation"},
    {Field::Code, 40, Fit::Sure, Technology::Lte,
     "pci physicalcellid physicalcellidentity physcellid phycellid pcid"},
    {Field::Code, 40, Fit::Sure, Technology::Umts, "psc scramblingcode"},
    {Field::Code, 30, Fit::Plain, Technology::Umts, "sc"},
    {Field::Code, 40, Fit::Sure, Technology::Gsm, "bsic"},
    {Field::Channel, 40, Fit::Sure, Technology::Lte, "earfcn"},
    {Field::Channel, 40, Fit::Sure, Technology::Umts, "uarfcn"},
    {Field::Channel, 40, Fit::Plain, Technology::Gsm, "bcch"},
    {Field::Latitude, 40, Fit::Sure, anyTechnology,
     "latitude lat latitud latitudine breite breitengrad 纬度"},
    {Field::Longitude, 40, Fit::Sure, anyTechnology,
     "longitude lon lng longitud longitudine länge längengrad 经度"},
    {Field::Longitude, 35, Fit::Plain, anyTechnology, "long"},
    {Field::Distance, 40, Fit::Plain, anyTechnology, "distance dist range distancia entfernung abstand"},
    {Field::Quality, 20, Fit::Plain, anyTechnology, "quality qual"},
    {Field::Level, 20, Fit::Plain, anyTechnology,
     "level signal signalstrength strength rxlevel power pegel nivel"},
    {Field::Channel, 35, Fit::Sure, anyTechnology, "arfcn"},
    {Field::Channel, 20, Fit::Plain, anyTechnology, "channel ch kanal canal 频点"},
    {Field::Frequency, 40, Fit::Plain, anyTechnology, "frequency freq frequenz frecuencia"},
    {Field::FullIdentity, 40, Fit::Plain, anyTechnology, "eci rawcellid nci longcid globalcellid ecellid"},
    {Field::FullIdentity, 30, Fit::Plain, Technology::Wifi, "bssid"},
    {Field::FullIdentity, 20, Fit::Alone, anyTechnology, "mac macaddress"},
    {Field::Identity, 40, Fit::Plain, anyTechnology, "cell_id cellid cellidentity cid ci sectorid"},
    {Field::Identity, 30, Fit::Alone, Technology::Lora, "gateway gatewayid gwid gatewayeui"},
    {Field::Node, 40, Fit::Plain, anyTechnology,
     "node nodeid enodeb enodebid enb enbid gnb gnbid gnodebid siteid btsid"},
    {Field::Name, 40, Fit::Alone, anyTechnology, "cell_name cellname sectorname 小区名称"},
    {Field::Azimuth, 40, Fit::Plain, anyTechnology, "azimuth azimut azi dir direction bearing 方位角"},
    {Field::Height, 40, Fit::Plain, anyTechnology, "height höhe altura"},
    {Field::Beam, 40, Fit::Plain, Technology::Nr, "beam ssbidx ssbindex beamindex beamid"},
    {Field::Technology, 40, Fit::Plain, anyTechnology,
     "technology tech rat act nettype networktype radiotype system radio"},
    {Field::Technology, 30, Fit::Alone, anyTechnology, "type networkmode network mode celltype standard"},
    {Field::Time, 40, Fit::Sure, anyTechnology,
     "time timestamp datetime measuredat firstseen zeit uhrzeit zeitstempel hora heure 时间"},
    {Field::Date, 40, Fit::Plain, anyTechnology, "date day datum fecha 日期"},
    {Field::IsServing, 40, Fit::Alone, anyTechnology,
     "serving servingcell isserving registered isregistered isconnected"},
    {Field::IsNeighbour, 40, Fit::Alone, anyTechnology,
     "neighbouring neighboring neighbor neighbour isneighbor isneighbour"},
    {Field::Scan, 40, Fit::Alone, anyTechnology, "scan groupnumber scanid scannumber"},
    {Field::Hint, 40, Fit::Alone, Technology::Lora, "sf"},
    {Field::Hint, 40, Fit::Sure, Technology::Lora, "spreadingfactor"},
    // NB-IoT's. With a number they are a neighbour's.
    {Field::Level, 25, Fit::Alone, Technology::Lte, "nrsrp"},
    {Field::Code, 25, Fit::Alone, Technology::Lte, "npci"},
}};

/// Whole names that would mean nothing, or something else, as a part of one.
constexpr std::array<Synonyms, 6> lastResorts{{
    {Field::Level, 10, Fit::Alone, anyTechnology, "level dbm dbfs"},
    {Field::Time, 20, Fit::Alone, anyTechnology, "time t ts utc epoch seconds elapsed"},
    {Field::Name, 30, Fit::Alone, anyTechnology, "cell_name cell sector sitename site name"},
    {Field::Distance, 10, Fit::Alone, anyTechnology, "distance d"},
    {Field::Device, 40, Fit::Alone, anyTechnology, "device_number ms"},
    {Field::Hint, 40, Fit::Alone, Technology::Wifi, "ssid"},
}};

constexpr std::array<Named<Technology>, 6> technologyWords{{{Technology::Nr, "nr 5g nr5g 5gnr ss sss ssb"},
                                                            {Technology::Lte, "lte 4g nbiot"},
                                                            {Technology::Umts, "umts wcdma 3g cpich"},
                                                            {Technology::Gsm, "gsm 2g"},
                                                            {Technology::Wifi, "wifi wlan"},
                                                            {Technology::Lora, "lora"}}};
constexpr std::string_view neighbourWords =
    "n neighbor neighbour neighbors neighbours neigh nbr nb detected monitored nachbar vecina voisine 邻区";
constexpr std::string_view servingWords =
    "serving server pcell best active primary srv serv 服务小区 主服务小区";
constexpr std::string_view siteWords = "site cell bts bs tower gateway gw tx serving transmitter";
constexpr std::string_view otherQuantityWords =
    "ul uplink tx count target threshold min max delta diff std stddev scell scc second secondary asu bars "
    "noise "
    "csi cdma evdo predicted offset error accuracy operator code zone advance";
constexpr std::string_view fillerWords =
    "uu set 第 cm feet mi miles cell site network current device gps all ue kpi rf dl downlink rs rx carrier "
    "ant antenna port top value "
    "number "
    "measured received avg mean average agg sub full scanned to from of in deg degrees utc local center "
    "centre wgs db "
    "dbm dbfs m meters metres km ft s sec ms us ns hz khz mhz ghz gateway gw bts bs tower transmitter event";

const std::set<std::string_view>& vocabulary()
{
    static const std::set<std::string_view> known = [] {
        std::vector<std::string_view> lists{neighbourWords, servingWords, otherQuantityWords, fillerWords};
        for (const Synonyms& row : synonymTable)
            lists.push_back(row.fit == Fit::Alone ? std::string_view() : row.words);
        std::ranges::transform(technologyWords, std::back_inserter(lists), &Named<Technology>::name);
        std::set<std::string_view> words;
        for (const std::string_view list : lists)
            for (const std::string_view word : wordsIn(list))
                words.insert(word);
        return words;
    }();
    return known;
}

/// Cuts "lterssi" or "nrxlev" into known words. False, with nothing added, if it is not made of such.
bool addKnownParts(std::string_view run, int partsLeft, std::vector<std::string>& words)
{
    if (run.empty())
        return true;
    for (std::size_t length = run.size(); length > 0 && partsLeft > 0; --length) {
        const std::string_view part = run.substr(0, length);
        // Single letters would make words of anything, but for a neighbour's N.
        if (!vocabulary().contains(part) || (length == 1 && (part != "n" || partsLeft < 4)))
            continue;
        words.emplace_back(part);
        if (addKnownParts(run.substr(length), partsLeft - 1, words))
            return true;
        words.pop_back();
    }
    return false;
}

bool isNumberWord(std::string_view word)
{
    return word.front() >= '0' && word.front() <= '9' && word.back() <= '9';
}

/// Runs of letters or of digits, cut and joined into known words where they can be.
std::vector<std::string> knownWordsOf(std::string_view text)
{
    // Chinese has no spaces, so its characters, which take three bytes, are a kind of their own.
    const auto kindAt = [text](std::size_t at) {
        while (at > 0 && (text[at] & 0xc0) == 0x80)
            --at;
        const auto letter = static_cast<unsigned char>(text[at]);
        return letter >= '0' && letter <= '9'                       ? 1
               : letter >= 0xe0                                     ? 3
               : (letter >= 'a' && letter <= 'z') || letter >= 0x80 ? 2
                                                                    : 0;
    };
    std::vector<std::string> parts;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        while (at < text.size() && kindAt(at) == kindAt(start))
            ++at;
        const std::string_view run = text.substr(start, at - start);
        const bool isPlural = run.size() > 3 && run.ends_with('s');
        if (kindAt(start) > 0 && !addKnownParts(run, 4, parts) &&
            !(isPlural && addKnownParts(run.substr(0, run.size() - 1), 4, parts)))
            parts.emplace_back(run);
    }
    std::vector<std::string> words;
    for (std::size_t at = 0; at < parts.size(); ++at) {
        std::string joined = words.emplace_back(parts[at]);
        for (std::size_t last = at + 1, first = at; last < std::min(parts.size(), first + 4); ++last)
            if (vocabulary().contains(joined += parts[last])) {
                words.back() = joined;
                at = last;
            }
    }
    return words;
}

int numberOfWord(std::string_view word)
{
    int number = 0;
    std::from_chars(word.data(), word.data() + word.size(), number);
    return number;
}

/// A name's words, and apart from them those in brackets.
struct NameParts {
    explicit NameParts(std::string_view name)
    {
        std::string text = toLowerAscii(name.substr(0, 256));
        // ROMES ends a name in its phone's number.
        if (const auto mark = text.rfind(": ["); mark != std::string::npos && text.size() == mark + 5) {
            device = numberOfWord(text.substr(mark + 3));
            text.erase(mark);
        }
        std::string outside;
        std::string inside;
        for (int depth = 0; const char letter : text) {
            depth += letter == '(' || letter == '[' ? 1 : 0;
            (depth > 0 ? inside : outside) += letter;
            if (letter == ')' || letter == ']') {
                depth = std::max(0, depth - 1);
                outside += ' ';
            }
        }
        for (const std::string_view sign : {"°", "\u00a0"})
            for (std::size_t at = 0; (at = outside.find(sign, at)) != std::string::npos;)
                outside.replace(at, sign.size(), " ");
        whole = squashedName(outside);
        words = knownWordsOf(outside);
        asides = knownWordsOf(inside);
    }

    bool has(std::string_view list) const
    {
        const auto isIn = [list](const std::string& word) { return isListed(word, list); };
        return std::ranges::any_of(words, isIn) || std::ranges::any_of(asides, isIn);
    }

    std::string whole;
    std::vector<std::string> words;
    std::vector<std::string> asides;
    int device = 0;
};

const Synonyms* synonymsOf(const NameParts& name, int unknownWords)
{
    const auto isWhole = [&](const Synonyms& row) {
        return isListed(name.whole, row.words) || name.whole == squashedName(wordsIn(row.words).front());
    };
    if (const auto* const row = std::ranges::find_if(synonymTable, isWhole); row != synonymTable.end())
        return row;
    for (const Synonyms& row : synonymTable) {
        const bool fits =
            row.fit == Fit::Sure ||
            (row.fit == Fit::Plain && (unknownWords == 0 || (row.field == Field::Level && name.has("dbm"))));
        if (fits && std::ranges::any_of(name.words,
                                        [&](const std::string& word) { return isListed(word, row.words); }))
            return &row;
    }
    for (const Synonyms& row : lastResorts)
        if (isWhole(row) ||
            (row.field != Field::Name && row.field != Field::Device && name.words.size() == 2 &&
             isListed(name.words[0], row.words) && isListed(name.words[1], "s ms us m km")))
            return &row;
    return nullptr;
}

void readUnit(const NameParts& name, ColumnMeaning& meaning)
{
    constexpr std::array<Named<double>, 10> sizes{{{1, "m meters metres s sec seconds hz"},
                                                   {1e3, "km khz"},
                                                   {1e6, "mhz"},
                                                   {1e9, "ghz"},
                                                   {1e-3, "ms"},
                                                   {1e-6, "us µs"},
                                                   {1e-9, "ns"},
                                                   {0.01, "cm"},
                                                   {0.3048, "ft feet"},
                                                   {1609.344, "mi miles"}}};
    for (const auto& [size, words] : sizes)
        meaning.unitSize = name.has(words) ? size : meaning.unitSize;
    if (meaning.keyword == "loss")
        meaning.scale = Scale::Loss;
    else if (name.has("dbfs") || name.has("dbm"))
        meaning.scale = name.has("dbm") ? Scale::Dbm : Scale::Dbfs;
    else if (meaning.keyword == "level" && name.has("db dbuv dbµv"))
        meaning.scale = Scale::Relative;
    meaning.score -= meaning.scale == Scale::Dbfs ? 1 : 0;
}

/// False for a second carrier's column.
bool readIndex(const NameParts& name, ColumnMeaning& meaning)
{
    for (const std::vector<std::string>* const words : {&name.words, &name.asides}) {
        for (std::size_t at = 0; at < words->size(); ++at) {
            const std::string before = at > 0 ? (*words)[at - 1] : "";
            if (!isNumberWord((*words)[at]) || before == "wgs")
                continue;
            const int number = numberOfWord((*words)[at]);
            if (before == "carrier" && number > 1)
                return false;
            if (isListed(before, "rx ant antenna port"))
                meaning.score -= 10 + std::min(number, 8);
            else if (before != "carrier")
                meaning.index = number;
        }
    }
    return true;
}

} // namespace

std::string ColumnMeaning::fieldName() const
{
    if (neighbourSet.empty())
        return std::string(keyword) + (field == Field::Distance && unitSize == 1e3 ? "_km" : "");
    return 'n' + (index == none ? "" : std::to_string(index)) + '_' + std::string(keyword);
}

std::optional<ColumnMeaning> meaningOfName(std::string_view name)
{
    const NameParts parts(name);
    const int unknownWords = toInt(std::ranges::count_if(parts.words, [](const std::string& word) {
        return !vocabulary().contains(word) && !isNumberWord(word);
    }));
    const Synonyms* const row = synonymsOf(parts, unknownWords);
    if (row == nullptr)
        return std::nullopt;
    ColumnMeaning meaning{row->field, wordsIn(row->words).front(), row->score, row->technology};
    meaning.device = parts.device;
    readUnit(parts, meaning);
    if (row->fit == Fit::Alone)
        return meaning;
    const bool isPosition = row->field == Field::Latitude || row->field == Field::Longitude;
    if (isPosition && parts.has(siteWords)) {
        meaning.keyword = row->field == Field::Latitude ? "site_latitude" : "site_longitude";
        meaning.field = row->field == Field::Latitude ? Field::SiteLatitude : Field::SiteLongitude;
    } else if ((parts.has(otherQuantityWords) && !(row->field == Field::Distance && parts.has("tx")))) {
        return std::nullopt;
    }
    if (!readIndex(parts, meaning))
        return std::nullopt;
    meaning.score +=
        (parts.has(servingWords) ? 3 : 0) + (parts.has("ss sss") ? 2 : 0) - 2 * std::min(unknownWords, 4);
    for (const std::string& word : parts.words) {
        if (isListed(word, neighbourWords))
            meaning.neighbourSet = isListed(word, "detected monitored") ? word : "neighbour";
        for (const auto& [technology, words] : technologyWords)
            if (isListed(word, words) && !(meaning.namesTechnology && word.starts_with("ss"))) {
                meaning.technology = technology;
                meaning.namesTechnology = true;
            }
    }
    return meaning;
}

} // namespace fadescope::survey
