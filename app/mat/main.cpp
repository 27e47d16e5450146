// fadescope-mat FILE writes the numbers in a MATLAB file to standard output. It is a program of its own so
// that a damaged file can crash, or exhaust, only this one; and so that the others start without loading
// HDF5.

#include "core/io/iq/matlab_dump.h"

#include <matio.h>

#include <cstdio>
#include <memory>
#include <string>
#include <sys/resource.h>

namespace {

void limit(int resource, rlim_t most)
{
    rlimit limits{};
    ::getrlimit(resource, &limits);
    limits.rlim_cur = std::min(limits.rlim_cur, most);
    ::setrlimit(resource, &limits);
}

char kindOf(matio_classes type)
{
    if (type == MAT_C_DOUBLE || type == MAT_C_SINGLE)
        return 'f';
    if (type == MAT_C_INT8 || type == MAT_C_INT16 || type == MAT_C_INT32 || type == MAT_C_INT64)
        return 'i';
    return type == MAT_C_UINT8 || type == MAT_C_UINT16 || type == MAT_C_UINT32 || type == MAT_C_UINT64 ? 'u'
                                                                                                       : 0;
}

void dump(matvar_t* variable, const std::string& prefix, int depth)
{
    constexpr int deepest = 4;
    if (variable == nullptr || variable->data == nullptr || variable->rank < 2 || depth > deepest)
        return;
    const std::string name = prefix + (variable->name != nullptr ? variable->name : "");
    std::size_t count = 1;
    for (int dimension = 0; dimension < variable->rank; ++dimension)
        count *= variable->dims[dimension];
    if (variable->class_type == MAT_C_STRUCT && count == 1)
        for (unsigned field = 0; field < Mat_VarGetNumberOfFields(variable); ++field)
            dump(Mat_VarGetStructFieldByIndex(variable, field, 0), name + '.', depth + 1);
    if (kindOf(variable->class_type) == 0 || count == 0 || variable->isLogical != 0)
        return;
    fadescope::MatlabVariable header{.rows = std::int64_t(variable->dims[0]),
                                     .columns = std::int64_t(count / variable->dims[0]),
                                     .kind = kindOf(variable->class_type),
                                     .valueBytes = std::uint8_t(Mat_SizeOfClass(variable->class_type)),
                                     .isComplex = variable->isComplex != 0};
    name.copy(header.name.data(), header.name.size() - 1);
    std::fwrite(&header, sizeof header, 1, stdout);
    const auto* const parts = static_cast<const mat_complex_split_t*>(variable->data);
    std::fwrite(header.isComplex ? parts->Re : variable->data, header.valueBytes, count, stdout);
    if (header.isComplex)
        std::fwrite(parts->Im, header.valueBytes, count, stdout);
}

} // namespace

int main(int argc, char** argv)
{
    if (argc != 3) {
        std::fputs("Fadescope runs this program to read MATLAB files: fadescope-mat FILE MOST_BYTES\n",
                   stderr);
        return 2;
    }
    limit(RLIMIT_DATA, std::strtoull(argv[2], nullptr, 10));
    limit(RLIMIT_CPU, 120);
    limit(RLIMIT_CORE, 0);
    Mat_LogInitFunc("fadescope-mat", [](int level, char* message) {
        if (level != MATIO_LOG_LEVEL_ERROR && level != MATIO_LOG_LEVEL_CRITICAL)
            return;
        std::fputs(message, stderr);
        std::_Exit(1);
    });
    const std::unique_ptr<mat_t, int (*)(mat_t*)> file(Mat_Open(argv[1], MAT_ACC_RDONLY), Mat_Close);
    if (!file)
        return 1;
    while (const auto variable =
               std::unique_ptr<matvar_t, void (*)(matvar_t*)>(Mat_VarReadNext(file.get()), Mat_VarFree))
        dump(variable.get(), {}, 0);
    return std::fflush(stdout) == 0 ? 0 : 1;
}
