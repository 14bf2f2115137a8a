// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BICLIQUE_TOOL_READ_SHAPE_HPP
#define BICLIQUE_TOOL_READ_SHAPE_HPP

#include "read_options.hpp"
#include "sample.hpp"

namespace biclique_tool {

/// The sampled rows below any title.
struct shape
{
    const text& source;
    const read_options& options;
    const sample_row* header; ///< null if there is none
    row_range body; ///< not empty

    /// Whether the header has no name above the first column.
    bool lacks_corner() const
    {
        return header != nullptr
            && ((*header)[0].text.empty()
                || header->cells.size() + 1 == usual_width(body).first);
    }

    /// Whether the first column is no more than a label for each row.
    bool has_index() const;

    row_range below_first() const { return { body.begin() + 1, body.end() }; }

    /// Whether the first row is a few numbers above rows of another width.
    bool starts_with_counts() const;
};

/// Tells edge lists, tables and transactions apart.
file_format guess_format(const shape& s, std::string_view extension);

} // namespace biclique_tool

#endif
