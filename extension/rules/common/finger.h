// Stored rows mostly come in the order of their parties. So the key that is wanted next is mostly the last
// one, or the one after it, and a large map need not be searched.
#pragma once

#include <compare>

namespace gridsettle {

// No key may be erased from the map while a finger is on it.
template <class Map>
class Finger {
public:
    explicit Finger(Map& map) : map_(map) {}

    // Null if the map lacks the key.
    typename Map::mapped_type* find(const auto& key) { return move_to(key) ? &last_->second : nullptr; }

    typename Map::mapped_type& operator[](const auto& key) {
        if (!move_to(key)) {
            last_ = map_.try_emplace(last_, typename Map::key_type(key));
        }
        return last_->second;
    }

private:
    // Stops at the key, or else at the one before which it belongs.
    bool move_to(const auto& key) {
        if (last_ != map_.end()) {
            const auto order = last_->first <=> key;
            if (std::is_eq(order)) {
                return true;
            }
            if (std::is_lt(order) && (++last_ == map_.end() || !(last_->first < key))) {
                return last_ != map_.end() && last_->first == key;
            }
        }
        last_ = map_.lower_bound(key);
        return last_ != map_.end() && last_->first == key;
    }

    Map& map_;
    typename Map::iterator last_ = map_.end();
};

}  // namespace gridsettle
